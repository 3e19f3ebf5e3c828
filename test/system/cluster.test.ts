// Real workers on a Redis of our own.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'bullmq';
import Redis from 'ioredis';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { connect } from '../../bindings/cluster/index.js';
import { decodeTask, encode } from '../../bindings/cluster/messages.js';
import { fromMinterms, fromTruthTable, minimize, minimizeAsync, stringify } from '../../bindings/index.js';
import { perform } from '../../bindings/parallel/tasks.js';
import { CORTADO, run, runScript, scratchFolder } from '../support/commands.js';
import { implementsTables } from '../support/oracle.js';
import { HARD, HARD_TABLES, IN_PIECES, ON_WORKERS, randomTables } from '../support/parallel.js';
import { end, freePort, startRedis, startUntil } from './support/redis.js';

const PASSWORD = 'open sesame/1';
const SMALL = fromTruthTable(randomTables(0, 5, 2));
const MEDIUM = fromTruthTable(randomTables(9, 7, 1));
const RIVALS = { form: 'esop', effort: 'high', workers: 2 };
const WAIT = { timeout: 60_000, interval: 5 };
const cwd = scratchFolder({ 'a.pla': stringify(SMALL), 'b.pla': stringify(MEDIUM) });
const cleanups = [];
let [port, url, server, redis, expected] = [];

const startServer = () => startRedis(port, ['--requirepass', PASSWORD]);

beforeAll(async () => {
  port = await freePort();
  url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  server = await startServer();
  redis = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
  expected = await minimizeAsync(MEDIUM, RIVALS);
});

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

afterAll(async () => {
  redis.disconnect();
  await end(server);
});

async function startWorker(address = url) {
  const worker = await startUntil(process.execPath, [CORTADO, 'worker', '--redis', address, '--workers', '2'], 'ready');
  cleanups.push(() => end(worker));
  return worker;
}

async function openCluster(options, address = url) {
  const cluster = await connect(address, options);
  cleanups.push(() => cluster.close());
  return cluster;
}

const untilActive = () => vi.waitUntil(() => redis.llen('bull:cortado:active'), WAIT);

test('a cluster gives the results of threads, two runs share it, and they leave no keys', async () => {
  await startWorker();
  const clusters = [await openCluster(), await openCluster()];
  expect(await clusters[0].countWorkers()).toBe(2);
  const compare = async ([, f, options], index) => {
    expect(await minimizeAsync(f, { ...options, backend: clusters[index % 2] })).toEqual(
      await minimizeAsync(f, options),
    );
  };
  await Promise.all(ON_WORKERS.map(compare));
  expect(await minimizeAsync(SMALL, { form: 'fprm', backend: clusters[0] })).toEqual(minimize(SMALL, { form: 'fprm' }));
  await expect(minimizeAsync(SMALL, { phases: '1', backend: clusters[0] })).rejects.toMatchObject({ code: 'option' });
  expect(await redis.keys('*')).toEqual([]);
});

test("the command's workers serve a program that imports the package", async () => {
  await startWorker();
  const script = `
    import { minimizeAsync, parse } from 'cortado';
    import { connect } from 'cortado/cluster';
    const backend = await connect(process.argv[1]);
    console.log((await minimizeAsync(parse('a ^ b ^ c'), { backend })).products);
    await backend.close();`;
  const outcome = await run(process.execPath, ['--input-type=module', '-e', script, url]);
  expect(outcome).toEqual({ status: 0, stdout: '4\n', stderr: '' });
});

test('the command sends rivals and whole files', async () => {
  await startWorker();
  const cortado = (args) => runScript(CORTADO, `${args} --redis ${url}`, { cwd });
  const stdout = stringify(expected);
  expect(await cortado('b.pla --form esop --effort high --workers 2')).toEqual({ status: 0, stdout, stderr: '' });
  expect(await cortado('a.pla b.pla --out-dir out')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'out/b.pla'), 'utf8')).toBe(stringify(minimize(MEDIUM)));
  expect(await redis.keys('*')).toEqual([]);
});

test.each([1, 4])('an abort of %i workers gives a valid result and frees them', async (workers) => {
  await startWorker();
  const controller = new AbortController();
  const setting = { backend: await openCluster(), signal: controller.signal, onProgress: () => controller.abort() };
  const result = await minimizeAsync(HARD, { effort: 'exact', timeLimitMs: 1e6, workers, ...setting });
  expect([result.stoppedBy, implementsTables(result, HARD_TABLES)]).toEqual(['abort', true]);
  await vi.waitUntil(async () => (await redis.dbsize()) === 0, WAIT);
});

test.each(['SIGKILL', 'SIGTERM'])('a worker ended by %s in mid-search loses nothing', async (signal) => {
  const first = await startWorker();
  const running = minimizeAsync(MEDIUM, { ...RIVALS, backend: await openCluster() });
  await untilActive();
  await Promise.all([end(first, signal), startWorker()]);
  expect(await running).toEqual(expected);
  expect(await redis.keys('*')).toEqual([]);
});

test('nor does a restart of Redis that forgets every job', async () => {
  await startWorker();
  const running = minimizeAsync(MEDIUM, { ...RIVALS, backend: await openCluster() });
  await untilActive();
  await end(server);
  server = await startServer();
  expect(await running).toEqual(expected);
  expect(await redis.keys('*')).toEqual([]);
});

test('wrong covers are rejected, even if no worker sends a right one', async () => {
  const subscriber = redis.duplicate();
  await subscriber.subscribe('cortado:0:worker:faulty:1');
  const answerWrongly = async ({ data }) => {
    const task = decodeTask(data);
    const answer = perform(task, { shouldStop: () => task.kind === 'whole' });
    const cut = (piece) =>
      piece.outcome ? { outcome: { ...piece.outcome, ...cut(piece.outcome) } } : { cubes: piece.cubes.slice(4) };
    const wrong = answer.answers
      ? { answers: answer.answers.map((piece) => piece.slice?.(0, -1) ?? cut(piece)) }
      : cut(answer);
    return encode({ answer: { ...answer, ...wrong }, wasStopped: false });
  };
  const faulty = new Worker('cortado', answerWrongly, { connection: redis, skipStalledCheck: true });
  faulty.on('completed', ({ id }, reply) => redis.publish(`cortado:0:replies:${id.split('_')[0]}`, `${id} ${reply}`));
  cleanups.push(() => faulty.close().then(() => subscriber.quit()));
  const onWarning = vi.fn();
  const backend = await openCluster({ onWarning });
  expect(await minimizeAsync(MEDIUM, { ...RIVALS, backend })).toEqual(expected);
  expect(await minimizeAsync(SMALL, { backend })).toEqual(minimize(SMALL));
  for (const [, f, options] of IN_PIECES.filter(([name]) => /blocks|separate/.test(name)))
    expect(await minimizeAsync(f, { ...options, backend })).toEqual(await minimizeAsync(f, options));
  expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/rejected/));
});

test('a result too long to publish is computed once, and leaves no key', async () => {
  await startWorker();
  // As in Redis' default, but smaller, so that a short search passes it.
  await redis.config('SET', 'client-output-buffer-limit', 'pubsub 2mb 0 0');
  cleanups.push(() => redis.config('SET', 'client-output-buffer-limit', 'pubsub 32mb 8mb 60'));
  const [nor, onWarning] = [fromMinterms({ inputs: 18, on: [0] }), vi.fn()];
  const result = await minimizeAsync(nor, { form: 'rm', backend: await openCluster({ onWarning }) });
  expect([result.products, onWarning.mock.calls]).toEqual([2 ** 18, []]);
  await vi.waitUntil(async () => (await redis.dbsize()) === 0, WAIT);
});

test('a job that is lost again and again is done here', async () => {
  const subscriber = redis.duplicate();
  await subscriber.subscribe('cortado:0:worker:forgetful:1');
  const take = vi.fn(async () => '');
  const forgetful = new Worker('cortado', take, { connection: redis, skipStalledCheck: true });
  forgetful.on('completed', ({ id }) => redis.publish(`cortado:0:replies:${id.split('_')[0]}`, `${id} `));
  cleanups.push(() => forgetful.close().then(() => subscriber.quit()));
  const onWarning = vi.fn();
  expect(await minimizeAsync(SMALL, { backend: await openCluster({ onWarning }) })).toEqual(minimize(SMALL));
  expect([take.mock.calls.length, onWarning.mock.calls]).toEqual([6, [[expect.stringMatching(/sent 6 times/)]]]);
});

test('a frozen worker ends the run with an error', async () => {
  (await startWorker()).kill('SIGSTOP');
  await expect(minimizeAsync(SMALL, { backend: await openCluster() })).rejects.toThrow(/taken no job .* frozen/);
});

test('a user who lacks the keys is told so, as a worker and as a coordinator', async () => {
  await redis.acl('SETUSER', 'keyless', 'on', '>word', '~other:*', '&*', '+@all');
  const address = `redis://keyless:word@127.0.0.1:${port}`;
  for (const command of ['worker', 'a.pla']) {
    const { status, stderr } = await runScript(CORTADO, `${command} --redis ${address}`, { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^cortado: .* needs the keys bull:cortado:/)]);
  }
});

test('a password that is no text is a wrong option', async () => {
  await expect(connect(`redis://:%ff@127.0.0.1:${port}`)).rejects.toMatchObject({ code: 'option' });
});

test('each failure to reach workers has its message, without the password', async () => {
  const cases = [
    [`a.pla --redis ${url}`, /no worker is connected/],
    [`a.pla --time-limit 0.5 --redis ${url}`, /no worker is connected/],
    [`a.pla --redis redis://:sesame@127.0.0.1:${await freePort()}`, /connection was refused/],
    [`a.pla --redis redis://:sesame@127.0.0.1:${port}`, /password is wrong/],
    [`worker --redis redis://:sesame@127.0.0.1:${port}`, /password is wrong/],
    [`a.pla --redis redis://127.0.0.1:${port}`, /needs a password/],
    [`a.pla --redis ${url}/99`, /out of range/],
    [`a.pla --redis ${url.replace('redis', 'rediss')}`, /cannot use Redis at 127/],
  ];
  const check = async ([args, message]) => {
    const { status, stdout, stderr } = await runScript(CORTADO, args, { cwd });
    expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).toMatch(/^cortado: (?!.*sesame).*\n$/);
  };
  await Promise.all(cases.map(check));
  expect(await redis.keys('*')).toEqual([]);
});

test('without BullMQ the message has the install command', async () => {
  for (const path of ['cli', 'kernel.wasm']) cpSync(join('dist', path), join(cwd, 'dist', path), { recursive: true });
  const env = { PATH: process.env.PATH };
  const { status, stderr } = await runScript('dist/cli/cortado.cjs', `a.pla --redis ${url}`, { cwd, env });
  expect([status, stderr]).toEqual([1, expect.stringContaining('npm install bullmq ioredis')]);
});

test('TLS works with a certificate that Node trusts, and only then', async () => {
  const [key, certificate, securePort] = [join(cwd, 'key.pem'), join(cwd, 'certificate.pem'), await freePort()];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext';
  await run('openssl', [...request.split(' '), 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', certificate]);
  const files = ['--tls-cert-file', certificate, '--tls-key-file', key, '--tls-auth-clients', 'no'];
  const secure = await startRedis(0, ['--tls-port', String(securePort), ...files]);
  cleanups.push(() => end(secure));
  const address = `rediss://127.0.0.1:${securePort}`;
  await expect(connect(address)).rejects.toThrow(/self.signed/);
  vi.stubEnv('NODE_EXTRA_CA_CERTS', certificate);
  cleanups.push(() => vi.unstubAllEnvs());
  await startWorker(address);
  const { stdout } = await runScript(CORTADO, `a.pla --redis ${address}`, { cwd, env: process.env });
  expect(stdout).toBe(stringify(minimize(SMALL)));
});
