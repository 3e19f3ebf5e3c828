// A Redis server of our own, on a free loopback port.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and waits until it writes `word`. */
export function startUntil(program: string, args: readonly string[], word: string): Promise<ChildProcess> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args);
    let said = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        said += text;
        if (said.includes(word)) resolve(child);
      });
    }
    child.on('error', reject).on('exit', () => reject(new Error(`${program} ended early: ${said}`)));
  });
}

export async function end(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
  if (child.kill(signal)) await once(child, 'exit');
}

/** It saves nothing, so a restart forgets every job. */
export function startRedis(port: number, more: readonly string[] = []): Promise<ChildProcess> {
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tmpdir(), ...more];
  return startUntil('redis-server', [...args, '--dbfilename', `cortado-${port}.rdb`], 'Ready to accept connections');
}
