// Runs the built commands as a user does.

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const CORTADO = resolve('dist/cli/cortado.cjs');
export const ESPRESSO = resolve('dist/cli/cortado-espresso.cjs');

/** A folder that holds these files and is removed after the test file. Call it outside any test. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cortado-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function run(program, args, { input = '', ...options } = {}) {
  return new Promise((done, fail) => {
    const child = spawn(program, args, options);
    const outcome = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        outcome[stream] += text;
      });
    }
    child.on('error', fail).on('close', (status) => done({ ...outcome, status }));
    // A command that does not read its input may close it first.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** `args` is a list, or a text to split at blanks. */
export function runScript(script, args, options) {
  // Node reads extra certificates at start-up, which takes longer than the commands do.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const list = Array.isArray(args) ? args : args.split(' ').filter(Boolean);
  return run(process.execPath, [script, ...list], { env, ...options });
}
