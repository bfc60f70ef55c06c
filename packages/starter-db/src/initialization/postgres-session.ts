// On PostgreSQL, a script can change the session that it runs in, and with it what a table's name means.
import { type Kysely, sql } from 'kysely';

const COMMIT_MARK = 'vernal: commit';

/**
 * The schema that holds the history: the current one, unless these migrations have theirs further along the search
 * path, as when one of them has made the current schema.
 */
export async function historySchemaOf(db: Kysely<any>, names: readonly string[]): Promise<string | undefined> {
  const query = sql<{ current: string | null; holder: string | null }>`
    select current_schema() as current, (
      select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where pg_class.oid = to_regclass('kysely_migration')
    ) as holder`;
  const { current, holder } = (await query.execute(db)).rows[0]!;
  if (holder === null || holder === current) return current ?? undefined;
  // Another user's history may not even be readable.
  const applied = await db
    .selectFrom('kysely_migration')
    .select('name')
    .execute()
    .catch(() => []);
  return applied.some(({ name }) => names.includes(name)) ? holder : current!;
}

/** Undoes what `work` has set, as every file of `pg_dump` does, since the connection goes back to the pool. */
export async function keepingSettings(db: Kysely<any>, work: (db: Kysely<any>) => Promise<unknown>): Promise<void> {
  if (!db.isTransaction) return db.connection().execute((held) => restoring(held, work));
  return restoring(db, work);
}

async function restoring(db: Kysely<any>, work: (db: Kysely<any>) => Promise<unknown>): Promise<void> {
  const query = sql<{ name: string; setting: string }>`
    select 'role' as name, current_setting('role') as setting
    union all select name, setting from pg_catalog.pg_settings
      where context in ('user', 'superuser') and name not like 'transaction%'`;
  const before = (await query.execute(db)).rows;
  await work(db);
  const after = new Map((await query.execute(db)).rows.map(({ name, setting }) => [name, setting]));
  for (const { name, setting } of before)
    if (after.get(name) !== setting) await sql`select pg_catalog.set_config(${name}, ${setting}, false)`.execute(db);
}

/**
 * Makes a `COMMIT` inside `work` fail and roll back; it would give up the lock, and keep half of the migration.
 * A cursor with hold is evaluated at a commit, and this one cannot be.
 */
export async function refusingCommit(db: Kysely<any>, work: () => Promise<unknown>): Promise<void> {
  await sql`declare vernal_guard cursor with hold for select (${sql.lit(COMMIT_MARK)} || random())::int`.execute(db);
  await work().catch((error: Error) => {
    if (!error.message.includes(COMMIT_MARK)) throw error;
    throw new Error('it has a COMMIT in the middle. Each file is one transaction, so split it there.');
  });
  await sql`close vernal_guard`.execute(db);
}
