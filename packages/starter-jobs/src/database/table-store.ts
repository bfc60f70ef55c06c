import { Kysely, sql } from 'kysely';
import { type Claim, type JobStore, MOST_LISTED, MOST_LOST_RUNS, type Setback } from '../storage/job-store.js';
import type { StoredJob } from '../storage/stored-job.js';
import { createTable, exactText } from './tables.js';

const TABLE = 'vernal_job';

/** Jobs in one table, for SQLite and MySQL. `due` is when a waiting job may run, and when a running one's lease ends. */
export class TableStore implements JobStore {
  #serial = 0;

  private constructor(
    private readonly db: Kysely<any>,
    private readonly isMysql: boolean,
    private readonly lease: number,
  ) {}

  static async open(db: Kysely<any>, engine: string, lease: number): Promise<TableStore> {
    const [isMysql, index] = [engine === 'mysql', '(name, state, due, id)'];
    const columns = `id varchar(36) primary key, name ${exactText(engine, 100)} not null, state varchar(10) not null, due bigint not null,
      waiting_key varchar(64) unique, owner varchar(36), lost integer not null default 0, failures integer not null default 0`;
    const texts = isMysql
      ? `content mediumtext character set utf8mb4 not null, error text character set utf8mb4, index ${index}`
      : 'content text not null, error text';
    await createTable(
      db,
      `create table if not exists ${TABLE} (${columns}, ${texts})`,
      ...(isMysql ? [] : [`create index if not exists ${TABLE}_due on ${TABLE} ${index}`]),
    );
    return new TableStore(db, isMysql, lease);
  }

  async add(name: string, stored: StoredJob, delay: number, key: string | undefined): Promise<string> {
    const { db, isMysql } = this;
    // Ids sort by age, so jobs of one millisecond run in order.
    const [time, serial] = [
      Date.now().toString(16).padStart(12, '0'),
      (this.#serial++ % 4096).toString(16).padStart(3, '0'),
    ];
    const id = `${time.slice(0, 8)}-${time.slice(8)}-7${serial}${crypto.randomUUID().slice(18)}`;
    const insert = db.insertInto(TABLE).values({
      id,
      name,
      state: 'waiting',
      due: Date.now() + delay,
      waiting_key: key,
      content: JSON.stringify({ ...stored, failures: undefined }),
    });
    if (key === undefined) return insert.execute().then(() => id);
    await (
      isMysql
        ? insert.onDuplicateKeyUpdate({ waiting_key: key })
        : insert.onConflict((conflict) => conflict.column('waiting_key').doNothing())
    ).execute();
    const waiting = await db
      .selectFrom(TABLE)
      .select('id')
      .where('waiting_key', '=', key)
      .$if(isMysql, (query) => query.forUpdate())
      .executeTakeFirst();
    // Otherwise it has just been claimed, and so begins after this call did.
    return waiting?.id ?? id;
  }

  async claim(name: string, most: number): Promise<Claim[]> {
    const { db } = this;
    const [owner, now] = [crypto.randomUUID(), Date.now()];
    const due = await db
      .selectFrom(TABLE)
      .select('id')
      .where('name', '=', name)
      .where('state', '=', 'waiting')
      .where('due', '<=', now)
      .orderBy('due')
      .orderBy('id')
      .limit(most)
      .execute();
    const ids = due.map(({ id }) => id);
    if (ids.length === 0) return [];
    await db
      .updateTable(TABLE)
      .set({ state: 'running', owner, waiting_key: null, due: Date.now() + this.lease })
      .where('id', 'in', ids)
      .where('state', '=', 'waiting')
      .where('due', '<=', now)
      .execute();
    const rows = await db
      .selectFrom(TABLE)
      .selectAll()
      .where('id', 'in', ids)
      .where('owner', '=', owner)
      .orderBy('id')
      .execute();
    // Another worker was quicker.
    return rows.length === 0
      ? this.claim(name, most)
      : rows.map((row) => ({ id: row.id, name, stored: storedIn(row), token: owner }));
  }

  async renew(name: string, claims: readonly Claim[]): Promise<void> {
    const { db } = this;
    // Waiting for the connection, or for the database to come back, must not count against other workers' leases.
    const longAgo = Date.now();
    if (claims.length > 0)
      await db
        .updateTable(TABLE)
        .set({ due: Date.now() + this.lease })
        .where(
          'id',
          'in',
          claims.map(({ id }) => id),
        )
        .where('owner', 'in', [...new Set(claims.map(({ token }) => token))])
        .execute();
    const lost = await db
      .selectFrom(TABLE)
      .select(['id', 'owner', 'lost'])
      .where('name', '=', name)
      .where('state', '=', 'running')
      .where('due', '<', longAgo)
      .execute();
    for (const row of lost) {
      const fate =
        row.lost < MOST_LOST_RUNS ? { state: 'waiting' } : { state: 'failed', error: 'Its worker has died each time.' };
      await db
        .updateTable(TABLE)
        .set({ ...fate, owner: null, lost: row.lost + 1 })
        .where('id', '=', row.id)
        .where('owner', '=', row.owner)
        .where('due', '<', longAgo)
        .execute();
    }
  }

  async remove(_: string, claims: readonly Claim[]): Promise<void> {
    await this.db
      .deleteFrom(TABLE)
      .where(
        'id',
        'in',
        claims.map(({ id }) => id),
      )
      .execute();
  }

  async setBack({ id, token }: Claim, setback: Setback): Promise<void> {
    const fate =
      'error' in setback
        ? { state: 'failed', error: setback.error, due: Date.now() }
        : { state: 'waiting', due: Date.now() + setback.delay };
    await this.db
      .updateTable(TABLE)
      .set({ ...fate, owner: null, failures: setback.stored.failures })
      .where('id', '=', id)
      .where('owner', '=', token)
      .execute();
  }

  async failed(): ReturnType<JobStore['failed']> {
    const rows = await this.db
      .selectFrom(TABLE)
      .selectAll()
      .where('state', '=', 'failed')
      .orderBy('due', 'desc')
      .limit(MOST_LISTED)
      .execute();
    return rows.map((row) => ({ id: row.id, name: row.name, stored: storedIn(row), error: row.error }));
  }

  async retry(id: string): Promise<string | undefined> {
    const row = await this.db.selectFrom(TABLE).select('name').where('id', '=', id).executeTakeFirst();
    const { numUpdatedRows } = await this.db
      .updateTable(TABLE)
      .set({ state: 'waiting', due: Date.now(), failures: 0, lost: 0, error: null })
      .where('id', '=', id)
      .where('state', '=', 'failed')
      .executeTakeFirst();
    return numUpdatedRows > 0n ? row?.name : undefined;
  }

  counts(): ReturnType<JobStore['counts']> {
    return this.db
      .selectFrom(TABLE)
      .select(['name', 'state', sql<number>`count(*)`.as('count')])
      .groupBy(['name', 'state'])
      .execute();
  }
}

function storedIn({ content, failures }: Record<string, any>): StoredJob {
  try {
    return { ...JSON.parse(content), failures };
  } catch {
    return { version: 0, data: content, failures };
  }
}
