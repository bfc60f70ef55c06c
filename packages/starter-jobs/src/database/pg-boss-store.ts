import { AsyncLocalStorage } from 'node:async_hooks';
import { type Modules, VernalError } from '@vernal/core';
import { Kysely, sql } from 'kysely';
import type { PgBoss } from 'pg-boss';
import { definedJobs } from '../declarations/job.js';
import { type Claim, type JobStore, MOST_LISTED, MOST_LOST_RUNS, type Setback } from '../storage/job-store.js';
import type { StoredJob } from '../storage/stored-job.js';

/** Apart from a pg-boss of the application's own, whose version may differ. */
const SCHEMA = 'vernal_jobs';
const JOB = sql.raw(`${SCHEMA}.job`);
const [HOUR, YEAR] = [3600, 365 * 86_400];
const ANALYZE_EVERY = 60_000;

/**
 * Jobs in pg-boss, on the application's own pool. pg-boss's retries are left to runs that a dead worker has lost. A
 * failed attempt is written directly, since its backoff knows only whole seconds and would count lost runs too.
 */
export class PgBossStore implements JobStore {
  readonly #queues = new Map<string, Promise<void>>();
  #analyzedAt = -Infinity;
  #analyzing: Promise<unknown> | undefined;

  private constructor(
    private readonly db: Kysely<any>,
    private readonly boss: PgBoss,
    private readonly heartbeatSeconds: number,
    private readonly outside: <T>(work: () => T) => T,
  ) {}

  static async open(
    db: Kysely<any>,
    modules: Modules,
    lease: number,
    warn: (error: unknown) => void,
  ): Promise<PgBossStore> {
    if ((await sql`select 1; select 2`.execute(db)).rows.length < 2)
      throw new VernalError({
        description: "pg-boss needs the rows of several statements at once, which the DataSource's dialect drops.",
        action: 'Make the DataSource with openDataSource(), or set vernal.datasource.url.',
      });
    const { PgBoss: Boss, fromKysely } = await modules.load<typeof import('pg-boss')>('pg-boss');
    const heartbeatSeconds = Math.max(10, Math.ceil(lease / 1000));
    const seconds = Math.ceil(heartbeatSeconds / 3);
    const boss = new Boss({
      db: fromKysely(db as never),
      schema: SCHEMA,
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: seconds,
      monitorIntervalSeconds: seconds,
    });
    const store = new PgBossStore(db, boss.on('error', warn), heartbeatSeconds, AsyncLocalStorage.snapshot());
    try {
      await boss.start();
      for (const { name } of definedJobs) await store.#queue(name);
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  async add(name: string, stored: StoredJob, delay: number, key: string | undefined): Promise<string> {
    await this.#queue(name);
    const id = crypto.randomUUID();
    const options = {
      id,
      singletonKey: key ?? id,
      heartbeatSeconds: this.heartbeatSeconds,
      ...(delay > 0 && { startAfter: new Date(Date.now() + delay) }),
    };
    for (;;) {
      if (await this.boss.send(name, stored, options)) return id;
      // The lock keeps the waiting job from running before the caller's transaction has committed.
      const { rows } = await sql<{
        id: string;
      }>`select id from ${JOB} where name = ${name} and coalesce(singleton_key, '') = ${key} and state = 'created' and policy = 'short' for share`.execute(
        this.db,
      );
      if (rows[0]) return rows[0].id;
    }
  }

  async claim(name: string, most: number): Promise<Claim[]> {
    await this.#queue(name);
    const jobs = await this.boss.fetch<StoredJob>(name, { batchSize: most });
    if (jobs.length === most) this.#analyze();
    return jobs.map(({ id, data, retryCount }) => ({
      id,
      name,
      stored: { ...data, failures: data?.failures ?? 0 },
      token: retryCount,
    }));
  }

  async renew(name: string, claims: readonly Claim[]): Promise<void> {
    if (claims.length > 0)
      await this.boss.touch(
        name,
        claims.map(({ id, token }) => ({ id, retryCount: token as number })),
      );
  }

  async remove(name: string, claims: readonly Claim[]): Promise<void> {
    await this.boss.deleteJob(
      name,
      claims.map(({ id }) => id),
    );
  }

  async setBack({ id, name, token }: Claim, setback: Setback): Promise<void> {
    const fate =
      'error' in setback
        ? sql`state = 'failed', completed_on = now(), output = jsonb_build_object('message', ${setback.error}::text)`
        : sql`state = 'retry', retry_limit = retry_limit + 1, start_after = now() + ${setback.delay}::float8 * interval '1 ms'`;
    await sql`update ${JOB} set ${fate}, data = data || jsonb_build_object('failures', ${setback.stored.failures}::int)
      where name = ${name} and id = ${id} and state = 'active' and retry_count = ${token}`.execute(this.db);
  }

  async failed(): ReturnType<JobStore['failed']> {
    const query = sql<any>`select id, name, data as stored, coalesce(output ->> 'message', 'Its worker has died each time.') as error
      from ${JOB} where state = 'failed' order by completed_on desc limit ${MOST_LISTED}`;
    return (await query.execute(this.db)).rows;
  }

  async retry(id: string): Promise<string | undefined> {
    if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)) return undefined;
    const query = sql<{
      name: string;
    }>`update ${JOB} set state = 'retry', retry_limit = retry_count + ${MOST_LOST_RUNS}, completed_on = null, output = null,
      start_after = now(), data = data || '{"failures":0}' where id = ${id} and state = 'failed' returning name`;
    return (await query.execute(this.db)).rows[0]?.name;
  }

  async counts(): ReturnType<JobStore['counts']> {
    const query = sql<any>`select name, case state when 'active' then 'running' when 'failed' then 'failed' else 'waiting' end as state, count(*) from ${JOB} group by 1, 2`;
    return (await query.execute(this.db)).rows;
  }

  async close(): Promise<void> {
    await Promise.all([this.#analyzing, this.boss.stop({ graceful: false, close: false })]);
  }

  /**
   * Until autovacuum comes by, PostgreSQL takes a sudden backlog for a handful of rows, and sorts all of it for each
   * fetch. Only speed depends on this, so a failure is left for the next fetch to meet.
   */
  #analyze(): void {
    if (performance.now() - this.#analyzedAt < ANALYZE_EVERY) return;
    this.#analyzedAt = performance.now();
    this.#analyzing = sql`analyze (skip_locked) ${JOB} (name, state, blocked, start_after)`
      .execute(this.db)
      .catch(() => undefined);
  }

  /** By its defaults, pg-boss would delete a failed job after a week, and a waiting one after two. */
  #queue(name: string): Promise<void> {
    const options = {
      policy: 'short',
      retryLimit: MOST_LOST_RUNS,
      expireInSeconds: 23 * HOUR,
      retentionSeconds: 50 * YEAR,
      deleteAfterSeconds: 0,
    } as const;
    if (!this.#queues.has(name))
      this.#queues.set(
        name,
        this.outside(() => this.boss.createQueue(name, options)).catch(
          (error: unknown) => (this.#queues.delete(name), Promise.reject(error)),
        ),
      );
    return this.#queues.get(name)!;
  }
}
