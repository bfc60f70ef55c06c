// Prints one figure: `rate` in jobs a second, `latency` in milliseconds, or over a backlog its `fetch` time or `heap`.
import { setTimeout as sleep } from 'node:timers/promises';
import { bootstrap } from '@vernal/autoconfigure';
import { Configuration } from '@vernal/core';
import { job, type JobData, JobHandler, Jobs } from '@vernal/starter-jobs';
import { z } from 'zod';
import { AT_ONCE, counter, DATABASE, JOBS, sendAll } from './work.js';

const [mode, size] = process.argv.slice(2);
const Small = job('small', z.object({ n: z.int() }), size === 'default' ? {} : { concurrency: AT_ONCE });
let onJob: (n: number) => void;

@Configuration()
class Work {
  @JobHandler(Small)
  async run({ n }: JobData<typeof Small>): Promise<void> {
    onJob(n);
  }
}

const start = (worker: boolean) =>
  bootstrap(Work, {
    args: [],
    properties: { 'logging.level': 'silent', 'vernal.datasource.url': DATABASE, 'vernal.jobs.worker': worker },
  });

async function timeOf(count: number, begin: () => Promise<unknown>): Promise<number> {
  const { note, finished } = counter(count);
  onJob = note;
  const started = performance.now();
  await Promise.all([begin(), finished]);
  return performance.now() - started;
}

let context = await start(mode === 'rate' || mode === 'latency');
const send = (n: number): Promise<string> => context.getBean(Jobs).enqueue(Small, { n });
if (mode === 'rate') console.log((1000 * JOBS) / (await timeOf(JOBS, () => sendAll(JOBS, send))));
else if (mode === 'latency') {
  const times = [];
  for (let n = 0; n < 20; n++) times.push(await sleep(130).then(() => timeOf(1, () => send(n))));
  console.log(Math.max(...times));
} else {
  await sendAll(Number(size), send);
  await context.close();
  const first = counter(1);
  onJob = first.note;
  [context] = await Promise.all([start(true), first.finished]);
  const time = await timeOf(4000, async () => undefined);
  gc!();
  console.log(mode === 'heap' ? process.memoryUsage().heapUsed / 1e6 : time);
}
await context.close();
