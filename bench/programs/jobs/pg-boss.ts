import { PgBoss } from 'pg-boss';
import { AT_ONCE, counter, DATABASE, JOBS, sendAll } from './work.js';

const boss = await new PgBoss(DATABASE).start();
await boss.createQueue('small');
const { note, finished } = counter(JOBS);
const tuned = { batchSize: AT_ONCE, pollingIntervalSeconds: 0.5, burstWhenBatchFull: true };
await boss.work<{ n: number }>('small', tuned, async (jobs) => jobs.forEach(({ data }) => note(data.n)));
const started = performance.now();
await sendAll(JOBS, (n) => boss.send('small', { n }));
await finished;
console.log((1000 * JOBS) / (performance.now() - started));
await boss.stop();
