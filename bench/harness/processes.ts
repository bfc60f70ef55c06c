import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';

const execute = promisify(execFile);

/** Runs a program in a fresh process. It checks its own work, and prints one number. */
export async function figureOf(program: string, ...args: string[]): Promise<number> {
  const { stdout } = await execute(process.execPath, ['--expose-gc', program, ...args], { env: {} });
  if (!(Number(stdout) > 0)) throw new Error(`${program} printed ${stdout}, which is no figure.`);
  return Number(stdout);
}

/** The same, beside an empty PostgreSQL that Debian's pg_virtualenv starts and removes. */
export async function figureOnPostgres(program: string, ...args: string[]): Promise<number> {
  const { stdout } = await execute('pg_virtualenv', ['-t', process.execPath, '--expose-gc', program, ...args], {
    env: { PATH: process.env.PATH },
  });
  const figure = Number(/^[\d.]+$/m.exec(stdout)?.[0]);
  if (!(figure > 0)) throw new Error(`${program} printed ${stdout}, which has no figure.`);
  return figure;
}

export interface Server {
  readonly url: string;
  /** From the spawn to the line that says it listens. */
  readonly startMilliseconds: number;
  peakMegabytes(): number;
}

export interface Launch {
  readonly env?: Record<string, string>;
  readonly flags?: readonly string[];
  /** Keeps it on the first core, which leaves the second to wrk. */
  readonly isPinned?: boolean;
}

export async function withServer<T>(program: string, launch: Launch, work: (server: Server) => Promise<T>): Promise<T> {
  const { env, flags = [], isPinned } = launch;
  const [command, ...args] = [
    ...(isPinned ? ['taskset', '-c', '0'] : []),
    process.execPath,
    ...flags,
    resolve(program),
  ];
  const started = performance.now();
  const child = spawn(command!, args, {
    cwd: dirname(program),
    env: { PATH: process.env.PATH, ...env },
    // Reading the log would take time from the server or from wrk.
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(child, 'close');
  try {
    const url = await new Promise<string>((found, reject) => {
      child.stderr.on('data', (data) => {
        const match = /^ready (\S+)/m.exec(String(data));
        if (match) found(match[1]!);
        else process.stderr.write(data);
      });
      ended.then(() => reject(new Error(`${program} ended before it listened.`)), reject);
    });
    const peakMegabytes = (): number =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))![1]) / 1024;
    return await work({ url, startMilliseconds: performance.now() - started, peakMegabytes });
  } finally {
    child.kill('SIGKILL');
    await ended;
  }
}

/** Loads a URL from the second core, and gives the requests a second. Any failed request is an error. */
export async function wrk(url: string, seconds: number, ...options: string[]): Promise<number> {
  const args = ['-c', '1', 'wrk', '-t1', '-c50', `-d${seconds}s`, '--timeout', '10s', ...options, url];
  const { stdout } = await execute('taskset', args).catch((cause: unknown) => {
    throw new Error('This needs Linux with two cores, taskset and wrk (apt-get install wrk).', { cause });
  });
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests to ${url} failed:\n${stdout}`);
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)![1]);
}
