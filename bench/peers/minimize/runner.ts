import { type ChildProcess, fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { type Form, parse, verify } from 'cortado';
import type { Timing } from '../../support/measure.js';
import type { Reply } from './child.js';

/** One tool's outcome on one file. Only a checked answer has a size and a time. */
export interface Measurement extends Partial<Timing> {
  readonly products?: number;
  readonly literals?: number;
  readonly lowerBound?: number;
  readonly failure?: string;
}

function check(path: string, { pla, ms, margin, lowerBound, error }: Reply): Measurement {
  if (pla === undefined) return error ? { failure: error } : {};
  try {
    if (pla === '') return { failure: 'no answer' };
    if (!verify(parse(readFileSync(path)), parse(pla, { format: 'pla' })).equal) return { failure: 'wrong answer' };
  } catch (cause) {
    return { failure: `unreadable answer: ${(cause as Error).message}` };
  }
  const cubes = pla.match(/^[01-]+(?= )/gm) ?? [];
  return { products: cubes.length, literals: cubes.join('').replaceAll('-', '').length, lowerBound, ms, margin };
}

/** Runs one tool in a child process, which is replaced if it crashes or takes too long. */
export class Runner {
  peakMiB = 0;
  readonly name: string;
  private readonly args: string[];
  private child: ChildProcess | undefined;

  constructor(name: string, form: Form, scratch: string) {
    this.name = name;
    this.args = [name, form, scratch];
    // The child is in a group of its own, which Ctrl-C does not reach. It must end before its scratch folder goes.
    process.once('SIGINT', () => process.exit(130)).prependOnceListener('exit', () => this.stop());
  }

  async measure(path: string, timeoutMs: number): Promise<Measurement> {
    if (!this.child) {
      // In a process group of its own, so that stopping it also stops a peer that it has started.
      this.child = fork(new URL('child.ts', import.meta.url), this.args, {
        detached: true,
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      });
      if ((await this.nextReply(timeoutMs)).error) throw new Error(`${this.name} does not run here; is it installed?`);
    }
    this.child.send(path);
    const reply = await this.nextReply(timeoutMs);
    this.peakMiB = Math.max(this.peakMiB, reply.peakMiB);
    return check(path, reply);
  }

  stop(): void {
    const { child } = this;
    this.child = undefined;
    if (child?.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  }

  private nextReply(timeoutMs: number): Promise<Reply> {
    const child = this.child as ChildProcess;
    return new Promise((resolve) => {
      const finish = (reply: Reply): void => {
        clearTimeout(timer);
        child.removeAllListeners('message').removeAllListeners('exit');
        resolve(reply);
      };
      const fail = (error: string): void => {
        this.stop();
        finish({ error, peakMiB: 0 });
      };
      const timer = setTimeout(() => fail(`no answer in ${timeoutMs / 1000} s`), timeoutMs);
      child.once('message', (reply) => finish(reply as Reply)).once('exit', () => fail('crashed'));
    });
  }
}
