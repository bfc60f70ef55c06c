import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { later } from './cleanup.ts';

export const TSX = ['--import', import.meta.resolve('tsx')];

/** Starts a process that is killed after the test, if it is still there. It inherits only the PATH. */
export function launch(command, args, { env = {}, when = 'test', ...options } = {}) {
  const child = spawn(command, args, { env: { PATH: process.env.PATH, ...env }, ...options });
  const running = { child, stdout: '', stderr: '', isOver: false };
  child.stdout.on('data', (data) => (running.stdout += data));
  child.stderr.on('data', (data) => (running.stderr += data));
  running.ended = new Promise((resolve) => {
    child.on('error', (error) => (running.stderr += String(error)));
    child.on('close', (status, signal) => {
      running.isOver = true;
      resolve({ status, signal, stdout: running.stdout, stderr: running.stderr });
    });
  });
  running.stop = (signal = 'SIGTERM') => (child.kill(signal), running.ended);
  running.printed = (pattern) =>
    until(() => {
      const match = pattern.exec(running.stdout + running.stderr);
      if (!match && running.isOver)
        throw new Error(`It ended without printing ${pattern}:\n${running.stdout}${running.stderr}`);
      return match;
    });
  later(() => running.stop('SIGKILL'), when);
  return running;
}

export function node(args, options) {
  return launch(process.execPath, args, options);
}

/** Starts a web application on a free port, and gives it with its `url`. */
export async function serve(args, options = {}) {
  const running = node(args, { ...options, env: { SERVER_PORT: '0', ...options.env } });
  return Object.assign(running, { url: (await running.printed(/Listening on (http:\/\/[\d.:]+)/))[1] });
}

/** Polls until `probe` gives something truthy. The test's own timeout is the only one that matters. */
export async function until(probe) {
  for (const deadline = Date.now() + 55_000; Date.now() < deadline; await sleep(15)) {
    const result = await probe();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${probe}`);
}
