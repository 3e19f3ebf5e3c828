// The playground in Chromium, from file://: how long it keeps a user waiting while a long search runs.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { benchmark, runSections, timed } from '../support/command.js';
import { dataPath } from '../support/data.js';
import { table } from '../support/report.js';

const PAGE = resolve('dist/playground.html');
const RUN_MS = 4000;
const RUNS = 3;

/** Starts a chain of timers in the page. The function returned gives the longest gap, which bounds the longest task. */
async function watchStalls(page: Page): Promise<() => Promise<number>> {
  const watch = await page.evaluateHandle(() => {
    const state = { last: performance.now(), longest: 0 };
    setInterval(() => {
      state.longest = Math.max(state.longest, performance.now() - state.last);
      state.last = performance.now();
    }, 10);
    return state;
  });
  return () =>
    watch.evaluate((state) => {
      const { longest } = state;
      state.longest = 0;
      return longest;
    });
}

/** The function returned gives the CPU time of the page's own thread since its last call, which load does not change. */
async function watchCpu(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  let last = 0;
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const before = last;
    last = 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
    return last - before;
  };
}

async function msOf(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function measure(page: Page, file: string): Promise<Record<string, number>> {
  const done = (): Promise<unknown> => page.waitForFunction(() => document.querySelector('[data-phase=done]'));
  await page.goto(pathToFileURL(PAGE).href);
  await done();
  const firstResult = await page.evaluate(() => performance.now());
  await page.getByLabel('Effort').selectOption('high');
  await done();
  const longestStall = await watchStalls(page);
  const cpu = await watchCpu(page);
  await page.locator('input[type=file]').setInputFiles(file);
  await page.waitForFunction(() => document.querySelector('.plot'));
  const [opening, openingCpu] = [await longestStall(), await cpu()];
  await page.waitForTimeout(RUN_MS);
  const [searching, searchingCpu] = [await longestStall(), await cpu()];
  const stop = await msOf(async () => {
    await page.locator('.verdict button', { hasText: 'Stop' }).dispatchEvent('click');
    await done();
  });
  return {
    'From opening the page to the first result': firstResult,
    'Longest stall while `test2.pla` is opened': opening,
    'CPU time of the page while it is opened': openingCpu,
    [`Longest stall in ${RUN_MS / 1000} s of searching it at \`high\``]: searching,
    'CPU time of the page in that time': searchingCpu,
    'From Stop to the result': stop,
    'Longest stall while the result is shown': await longestStall(),
  };
}

async function playground(): Promise<string> {
  const file = dataPath('benchmarks', 'test2.pla');
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  try {
    const runs: Record<string, number>[] = [];
    while (runs.length < RUNS) {
      const page = await browser.newPage();
      runs.push(await measure(page, file));
      await page.close();
    }
    const worst = (name: string): number => Math.round(Math.max(...runs.map((run) => run[name] as number)));
    const rows = Object.keys(runs[0] ?? {}).map((name) => [name, worst(name)]);
    return `${table(['Measure', 'ms'], rows)}\n\nThe worst of ${RUNS} runs, in Chromium ${browser.version()}.`;
  } finally {
    await browser.close();
  }
}

await runSections(benchmark('bench:playground'), { playground: timed(playground) });
