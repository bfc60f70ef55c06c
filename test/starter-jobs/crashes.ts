// These wait for leases to end, so `npm test` leaves them out and .ci/run names them.
import { expect } from 'chai';
import fc from 'fast-check';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { application, built } from '#support/command';
import { onEachDatabase, SERVERS } from '#support/databases';
import { folder } from '#support/folders';
import { node, until } from '#support/processes';

const CODE = `import { Transactional } from '@vernal/starter-db';
import { job, JobHandler, Jobs, Scheduled } from '@vernal/starter-jobs';
import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
const note = (what, id) => appendFileSync(process.env.NOTES + '/' + what, id + '\\n');
const Mark = job('mark', z.object({ id: z.string(), time: z.number() }), { attempts: 1 });
class Work {
  constructor(jobs) { this.jobs = jobs; }
  async order(id, time, fails) { await this.jobs.enqueue(Mark, { id, time }); await sleep(2); if (fails) { note('undone', id); throw new Error(); } }
  async mark({ id, time }) { await sleep(time); note('ran', id); }
  tick() { note('ticks', Math.floor(Date.now() / 1000)); }
  async begin() {
    for (let n = 0; !existsSync(process.env.NOTES + '/stop'); n++) {
      const id = process.pid + '-' + n;
      await this.order(id, n === 0 ? Number(process.env.SLOW) : n % 20, n % 3 === 2).then(() => note('committed', id), () => {});
      await sleep(20);
    }
  }
}
for (const [key, decorator] of Object.entries({ order: Transactional(), mark: JobHandler(Mark), tick: Scheduled({ cron: '* * * * * *', oncePerCluster: true }), begin: Scheduled({ fixedDelay: '1h' }) }))
  decorator(Work.prototype, key, Object.getOwnPropertyDescriptor(Work.prototype, key));
bean(Work, core.Service({ inject: [Jobs] }));`;

let out;

onEachDatabase('three built workers', function (database, newUrl) {
  if (database === 'PgBouncer') return;

  async function cluster(slow) {
    out ??= await built(
      application(CODE, {}, ['@vernal/starter-db', '@vernal/starter-jobs', 'kysely']),
      'main.js',
      'run',
    );
    const env = {
      NOTES: folder(),
      SLOW: slow,
      VERNAL_DATASOURCE_URL: await newUrl(),
      VERNAL_JOBS_LEASE: '3s',
      SERVER_PORT: '0',
      VERNAL_DATASOURCE_PORTABLE: String(slow > 1000),
    };
    const start = () => node(['main.js'], { cwd: out, env });
    const notes = (what) =>
      existsSync(join(env.NOTES, what)) ? readFileSync(join(env.NOTES, what), 'utf8').split('\n').filter(Boolean) : [];
    const progress = async (more) => {
      const from = notes('committed').length;
      await until(() => notes('committed').length > from + more);
    };
    const settle = async () => {
      writeFileSync(join(env.NOTES, 'stop'), '');
      await sleep(200);
      await until(() => ((ran) => notes('committed').every((id) => ran.has(id)))(new Set(notes('ran'))));
      expect(notes('ran').filter((id) => notes('undone').includes(id))).to.eql([]);
    };
    return { workers: [start(), start(), start()], start, notes, progress, settle };
  }

  it('run each job exactly once without faults, even one that is slower than the lease', async () => {
    const { workers, notes, progress, settle } = await cluster(database === 'PostgreSQL' ? 16_000 : 5000);
    await progress(100);
    await settle();
    for (const { status, stdout, stderr } of await Promise.all(workers.map((worker) => worker.stop())))
      expect([status, /"level":[45]0/.test(stdout)], stdout + stderr).to.eql([0, false]);
    expect(notes('ran').sort()).to.eql(notes('committed').sort());
    expect(new Set(notes('ticks')).size).to.equal(notes('ticks').length);
  });

  it('run each committed job at least once among kills and a restart of the database', async function () {
    this.timeout(120_000);
    const { workers, start, notes, progress, settle } = await cluster(300);
    for (const [round, [victim, more]] of fc.sample(fc.tuple(fc.nat(2), fc.nat(30)), 6).entries()) {
      await progress(more + 10);
      if (round === 3 && database !== 'SQLite')
        await SERVERS[database][1]().then(async (server) => (await server.stop(), server.start()));
      await workers[victim].stop('SIGKILL');
      workers[victim] = start();
    }
    await progress(10);
    await settle();
    const ticks = notes('ticks').length;
    await until(() => notes('ticks').length > ticks);
  });
});
