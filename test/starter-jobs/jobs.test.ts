import { Service } from '@vernal/core';
import { SqliteAutoConfiguration, TransactionManager } from '@vernal/starter-db';
import { job, JobHandler, Jobs, JobsAutoConfiguration, Scheduled } from '@vernal/starter-jobs';
import { expect } from 'chai';
import { Kysely, sql } from 'kysely';
import { mock } from 'node:test';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { decorate } from '#support/contexts';
import { dbRunner, isPostgres, onEachDatabase } from '#support/databases';
import { until } from '#support/processes';
import { serving, webRunner } from '#support/web';

const base = dbRunner.withAutoConfiguration(JobsAutoConfiguration).withProperties({ 'logging.level': 'silent' });
let names = 0;
const newJob = (schema = z.any(), options = {}) => job(`job-${++names}`, schema, options);

/** A service with a method for each `[decorator, function]`. */
function service(...methods) {
  class Work {}
  for (const [at, [decorator, value]] of methods.entries())
    decorator(Object.assign(Work.prototype, { [`m${at}`]: value }), `m${at}`, { value });
  return decorate(Work, Service());
}

onEachDatabase('jobs', (database, newUrl) => {
  const open = async (properties = {}) =>
    base.withProperties({ 'vernal.datasource.url': await newUrl(), 'vernal.jobs.worker': false, ...properties });

  it('exist exactly if their transaction commits, with their data whole and in order', async () => {
    const [seen, Pay] = [
      [],
      newJob(z.object({ at: z.date(), text: z.string(), n: z.string().transform(Number) }), { concurrency: 1 }),
    ];
    await (
      await open()
    )
      .withConfiguration(service([JobHandler(Pay), (data) => seen.push(data)]))
      .run(async (context) => {
        const [jobs, transactions] = [context.getBean(Jobs), context.getBean(TransactionManager)];
        const data = (n) => ({ at: new Date(5), text: "\0😀\ud800'", n: String(n) });
        await transactions.run(() => jobs.enqueue(Pay, data(1)));
        await transactions
          .run(async () => (await jobs.enqueue(Pay, data(2)), Promise.reject(new Error())))
          .catch(() => {});
        await jobs.enqueue(Pay, data(3), { delay: '1h' });
        const ids = await Promise.all([4, 4, 4].map((n) => jobs.enqueue(Pay, data(n), { key: 'k' })));
        expect(new Set(ids).size).to.equal(1);
        for (const [wrong, options] of [
          [{ ...data(5), at: 'now' }],
          [{ ...data(5), text: 'x'.repeat(300_000) }],
          [data(5), { dealy: 1 }],
        ])
          expect(await jobs.enqueue(Pay, wrong, options).catch(String)).to.include(
            `The job ${Pay.name} cannot be enqueued`,
          );
        await jobs.drain();
        expect(await jobs.enqueue(Pay, data(6), { key: 'k' })).to.not.equal(ids[0]);
        expect(seen).to.eql([1, 4].map((n) => ({ ...data(n), n })));
        expect((await jobs.counts())[Pay.name]).to.eql({ waiting: 2, running: 0, failed: 0 });
      });
  });

  it('are tried again, kept, and retried, and one that hangs stops no other', async () => {
    const [attempts, Flaky, Hanging] = [
      [],
      newJob(z.int(), { attempts: 3, backoff: 0 }),
      newJob(z.int(), { attempts: 1, timeout: 30, concurrency: 1 }),
    ];
    const Work = service(
      [JobHandler(Flaky), (_, { attempt }) => attempts.push(attempt) < 4 && Promise.reject(new Error('No\0 luck'))],
      [JobHandler(Hanging), (n) => n === 1 && new Promise(() => {})],
    );
    await (await open()).withConfiguration(Work).run(async (context) => {
      const jobs = context.getBean(Jobs);
      const id = await jobs.enqueue(Flaky, 7);
      for (const n of [1, 2]) await jobs.enqueue(Hanging, n);
      await jobs.drain();
      expect((await jobs.failed()).map(({ data, error }) => [data, error])).to.have.deep.members([
        [7, 'No luck'],
        [1, 'The job has outlived its timeout of 30 ms.'],
      ]);
      expect([await jobs.retry(id), await jobs.retry(id), await jobs.retry('none')]).to.eql([true, false, false]);
      await jobs.drain();
      expect([attempts, (await jobs.failed()).length]).to.eql([[1, 2, 3, 1], 1]);
    });
  });

  it('wait for a release that knows them, are kept if their data no longer fits, and open in version 1', async () => {
    const [runner, Old, seen] = [await open(), newJob(), []];
    await runner.run(async (context) => {
      const [jobs, db] = [context.getBean(Jobs), context.getBean(Kysely)];
      await jobs.enqueue(Old, 'replaced');
      const stored = '{"version":1,"data":"[{\\"n\\":1},5]","failures":0}';
      await (
        isPostgres(database)
          ? sql`update vernal_jobs.job set data = ${stored}::jsonb`
          : sql`update vernal_job set content = ${stored}`
      ).execute(db);
      await jobs.enqueue(Old, { n: 'text' });
      await jobs.drain();
    });
    await runner
      .withConfiguration(service([JobHandler(job(Old.name, z.object({ n: z.int() }))), (data) => seen.push(data)]))
      .run(async (context) => {
        await context.getBean(Jobs).drain();
        expect(seen).to.eql([{ n: 5 }]);
        expect(await context.getBean(Jobs).failed())
          .to.have.nested.property('[0].error')
          .that.includes('no longer fits');
      });
  });

  if (database === 'PostgreSQL')
    it('tell the planner of a backlog, which it would otherwise sort for each fetch', async () => {
      const Many = newJob(z.int(), { concurrency: 1 });
      await (await open()).withConfiguration(service([JobHandler(Many), () => {}])).run(async (context) => {
        const [jobs, db] = [context.getBean(Jobs), context.getBean(Kysely)];
        const known = async () =>
          (await sql`select 1 from pg_stats where schemaname = 'vernal_jobs' and tablename = 'job'`.execute(db)).rows
            .length > 0;
        await jobs.drain();
        expect(await known()).to.equal(false);
        for (let n = 0; n < 300; n++) await jobs.enqueue(Many, n);
        await jobs.drain();
        await until(known);
      });
    });

  it('start without a poll, and may finish during a shutdown, up to its limit', async () => {
    const [seen, Slow] = [[], newJob()];
    const runner = (
      await open({
        'vernal.jobs.worker': true,
        'vernal.jobs.poll-interval': '1h',
        'vernal.jobs.shutdown-timeout': '500ms',
      })
    ).withConfiguration(
      service([
        JobHandler(Slow),
        async (time, { attempt, signal }) => (
          seen.push(`begun ${attempt}`),
          await sleep(time, 0, { signal }),
          seen.push('ended')
        ),
      ]),
    );
    await runner.run(async (context) => {
      await context.getBean(TransactionManager).run(async () => {
        for (const time of [200, 60_000]) await context.getBean(Jobs).enqueue(Slow, time);
      });
      await until(() => seen.length >= 2);
    });
    await runner.withProperties({ 'vernal.jobs.shutdown-timeout': 0 }).run(() => until(() => seen.length === 4));
    expect(seen).to.eql(['begun 1', 'begun 1', 'ended', 'begun 1']);
  });

  it('can be set up by instances that start together', async () => {
    const Ping = newJob();
    const runner = (await open()).withConfiguration(service([JobHandler(Ping), () => {}]));
    const ids = await Promise.all([1, 2, 3].map(() => runner.run((context) => context.getBean(Jobs).enqueue(Ping, 1))));
    expect(new Set(ids).size).to.equal(3);
  });

  it('share a schedule among instances, one run for each tick', async () => {
    const ticks = [];
    const runner = (await open({ 'vernal.jobs.lease': '10s' })).withConfiguration(
      service([
        Scheduled({ cron: '* * * * * *', oncePerCluster: true }),
        () => ticks.push(Math.floor(Date.now() / 1000)),
      ]),
    );
    await runner.run(async () => {
      await runner.run(() => until(() => ticks.length >= 2));
      await until(() => ticks.length >= 3);
    });
    expect(new Set(ticks).size).to.equal(ticks.length);
  });
});

describe('a schedule', () => {
  const runner = base.withoutModules('@vernal/starter-db');

  async function ticksOf(options, from, hours, work = () => Promise.resolve()) {
    const ticks = [];
    const Work = service([Scheduled(options), () => (ticks.push(new Date().toJSON().slice(5, 16)), work())]);
    mock.timers.enable({ apis: ['setTimeout', 'Date'], now: Date.parse(from) });
    try {
      await runner.withConfiguration(Work).run(async () => {
        for (let minute = 0; minute < hours * 60; minute++) await nextTurn(mock.timers.tick(60_000));
        mock.timers.reset();
      });
    } finally {
      mock.timers.reset();
    }
    return ticks;
  }

  it('runs once on the nights when the clock is changed', async () => {
    const nightly = { cron: '0 30 2 * * *', zone: 'Europe/Oslo' };
    expect(await ticksOf(nightly, '2031-03-29T12:00Z', 48)).to.eql(['03-30T01:00', '03-31T00:30']);
    expect(await ticksOf(nightly, '2031-10-25T12:00Z', 48)).to.eql(['10-26T00:30', '10-27T01:30']);
    expect(await ticksOf(nightly, '2031-10-26T01:10Z', 30)).to.eql(['10-27T01:30']);
    expect(await ticksOf({ ...nightly, cron: '30 * * * *' }, '2031-10-26T00:00Z', 3)).to.eql([
      '10-26T00:30',
      '10-26T01:30',
      '10-26T02:30',
    ]);
  });

  it("has Spring's meaning with six fields, and goes on after an error", async () => {
    const fails = () => Promise.reject(new Error());
    expect(await ticksOf({ cron: '0 0/30 9 1-7 * MON', zone: 'UTC' }, '2031-07-05T00:00Z', 72, fails)).to.eql([
      '07-07T09:00',
      '07-07T09:30',
    ]);
    expect(await ticksOf({ fixedRate: '${rate:25m}', initialDelay: '5m' }, '2031-07-05T00:00Z', 1, fails)).to.eql([
      '07-05T00:05',
      '07-05T00:30',
      '07-05T00:55',
    ]);
  });

  it('never overlaps itself', async () => {
    let [running, most, runs] = [0, 0, 0];
    const Work = service([
      Scheduled({ fixedRate: 1 }),
      async () => ((most = Math.max(most, ++running)), await sleep(5), running--, runs++),
    ]);
    await runner.withConfiguration(Work).run(() => until(() => runs > 5));
    expect([most, running]).to.eql([1, 0]);
  });
});

describe('the plan', () => {
  const noop = () => {};

  it('finds the faults of jobs and schedules', async () => {
    const Once = newJob();
    const faults = [
      ['two handlers', base, [JobHandler(Once), noop], [JobHandler(Once), noop]],
      ['Two jobs have the name', base, [JobHandler(Once), noop], [JobHandler(job(Once.name, z.any())), noop]],
      ['Jobs need a database', base.withoutModules('@vernal/starter-db'), [JobHandler(Once), noop]],
      [
        'npm install pg-boss',
        base.withoutModules('pg-boss').withProperties({ 'vernal.datasource.url': 'postgres://127.0.0.1:1/a' }),
        [JobHandler(Once), noop],
      ],
      ...[
        { cron: '* * *' },
        { cron: '61 * * * *' },
        { cron: '0 0 30 2 *' },
        { cron: '* * * * *', zone: 'Europe/Olso' },
        { fixedRate: 'often' },
      ].map((options) => ['is wrong', base, [Scheduled(options), noop]]),
    ];
    await base.run(noop);
    for (const [cause, runner, ...methods] of faults)
      expect((await runner.withConfiguration(service(...methods)).runFailing()).message).to.include(cause);
  });

  it('lists them, and the actuator counts the jobs', () => {
    const Mail = newJob();
    const Work = service([JobHandler(Mail), noop], [Scheduled({ cron: '0 3 1 1 *', zone: 'UTC' }), noop]);
    const all = webRunner.withAutoConfiguration(JobsAutoConfiguration, SqliteAutoConfiguration).withConfiguration(Work);
    return serving(
      all.withProperties({ 'management.endpoints.expose': 'jobs', 'vernal.jobs.worker': false }),
      async ({ get }, context) => {
        await context.getBean(Jobs).enqueue(Mail, 1);
        expect((await get('/actuator/jobs')).body.jobs[Mail.name].waiting).to.equal(1);
        expect(JSON.stringify(context.plan.describe().sections))
          .to.include(Mail.name)
          .and.include('-01-01T03:00:00.000Z');
      },
    );
  });
});
