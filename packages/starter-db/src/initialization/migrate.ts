import { VernalError } from '@vernal/core';
import { type Kysely, type Migration, Migrator, PostgresAdapter, sql, SqliteAdapter } from 'kysely';
import { createHash } from 'node:crypto';
import { commitsItself, withoutOwnTransaction } from './migration-text.js';
import { historySchemaOf, refusingCommit } from './postgres-session.js';
import { cureFor, type MigrationScript, placeOfError, type Script } from './scripts.js';

const CHECKSUMS = 'kysely_migration_checksum';

/** A database to prepare. */
export interface Subject {
  readonly db: Kysely<any>;
  run(script: Script, db: Kysely<any>): Promise<unknown>;
  /** Absent for a Kysely that is not built on a data source. */
  inTransaction?<T>(work: () => Promise<T>): Promise<T>;
}

/** Applies the pending migrations one by one, each under Kysely's lock and in a transaction of its own. */
export async function migrate(
  subject: Subject,
  scripts: readonly MigrationScript[],
  onApplied: (script: Script) => void,
): Promise<void> {
  const { db } = subject;
  const { adapter } = db.getExecutor();
  const byName = new Map(scripts.map((script) => [script.name, script]));
  const isPostgres = adapter instanceof PostgresAdapter;
  const schema = isPostgres ? await historySchemaOf(db, [...byName.keys()]) : undefined;
  const history = (on: Kysely<any>): Kysely<any> => (schema === undefined ? on : on.withSchema(schema));
  const apply = async (script: MigrationScript, locked: Kysely<any>): Promise<void> => {
    const run = (): Promise<unknown> => subject.run({ ...script, text: withoutOwnTransaction(script.text) }, locked);
    await (isPostgres ? refusingCommit(locked, run) : run());
    await recordChecksum(history(locked), script);
  };
  const migrations = Object.fromEntries(
    scripts.map((script): [string, Migration] => [script.name, { up: (locked) => apply(script, locked) }]),
  );
  const migrator = new Migrator({
    db,
    migrationTableSchema: schema,
    provider: { getMigrations: async () => migrations },
  });
  const isSqlite = adapter instanceof SqliteAdapter && subject.inTransaction !== undefined;

  const step = async (): Promise<MigrationScript | undefined> => {
    const outcome = await migrator.migrateUp();
    const script = byName.get(outcome.results?.[0]?.migrationName ?? '');
    if (outcome.error)
      throw script
        ? scriptFailure(script, outcome.error as Error, remainsOf(script, isSqlite, adapter.supportsTransactionalDdl))
        : historyFailure(outcome.error as Error);
    if (script && isSqlite) await checkForeignKeys(db, script);
    return script;
  };

  await checkUnchanged(history(db), byName);
  // Kysely neither locks nor rolls back on SQLite; a write transaction does both. With foreign keys on, rebuilding a
  // table would cascade into others, and they cannot be switched off inside a transaction.
  const hadForeignKeys =
    isSqlite && (await sql<{ foreign_keys: number }>`pragma foreign_keys`.execute(db)).rows[0]?.foreign_keys === 1;
  if (hadForeignKeys) await sql`pragma foreign_keys = off`.execute(db);
  for (let script; (script = await (isSqlite ? subject.inTransaction!(step) : step()));) onApplied(script);
  if (hadForeignKeys) await sql`pragma foreign_keys = on`.execute(db);
}

async function recordChecksum(db: Kysely<any>, script: MigrationScript): Promise<void> {
  await db.schema
    .createTable(CHECKSUMS)
    .ifNotExists()
    .addColumn('name', 'varchar(255)', (column) => column.primaryKey())
    .addColumn('checksum', 'varchar(64)', (column) => column.notNull())
    .execute();
  await db.deleteFrom(CHECKSUMS).where('name', '=', script.name).execute();
  await db
    .insertInto(CHECKSUMS)
    .values({ name: script.name, checksum: checksumOf(script) })
    .execute();
}

/** An edit to a migration that has run would never reach this database. */
async function checkUnchanged(db: Kysely<any>, scripts: ReadonlyMap<string, MigrationScript>): Promise<void> {
  // Before the first migration there is no such table. Any other failure meets the migrator next.
  const rows = await db
    .selectFrom(CHECKSUMS)
    .selectAll()
    .execute()
    .catch(() => []);
  const changed = rows.flatMap(({ name, checksum }) =>
    scripts.has(name) && checksumOf(scripts.get(name)!) !== checksum ? scripts.get(name)! : [],
  );
  if (changed.length === 0) return;
  throw new VernalError(
    changed.map(({ location, name }) => ({
      description: `${location} has changed since it was applied.`,
      action: `Restore it, and put the change in a new migration. To keep the edit without running it, delete the row ${name} from ${CHECKSUMS}. To run it again in development, start from an empty database.`,
    })),
  );
}

function checksumOf({ text }: Script): string {
  return createHash('sha256').update(text.trim()).digest('hex');
}

async function checkForeignKeys(db: Kysely<any>, { location }: Script): Promise<void> {
  const [orphan] = (await sql<{ table: string; parent: string }>`pragma foreign_key_check`.execute(db)).rows;
  if (orphan === undefined) return;
  throw new VernalError({
    description: `The migration ${location} failed: it leaves rows of ${orphan.table} without their ${orphan.parent}.`,
    details: ['It was rolled back.'],
    action: 'Delete or update those rows in the migration. On SQLite, cascades are off while migrations run.',
  });
}

function remainsOf({ text }: Script, isSqlite: boolean, rollsBackTables: boolean): string {
  if (isSqlite && commitsItself(text)) return 'If it failed after a COMMIT of its own, what came before that remains.';
  return isSqlite || rollsBackTables
    ? 'It was rolled back.'
    : 'This database cannot roll back changes to tables, so those before the failing statement remain.';
}

function scriptFailure(script: Script, error: Error, remains: string): VernalError {
  return new VernalError({
    description: `The migration ${placeOfError(script, error)} failed: ${error.message}`,
    details: [remains],
    action: cureFor(script, 'Mend the file and start again.'),
  });
}

/** Kysely names a migration by its padded version, which is shortened here. */
function historyFailure({ message }: Error): VernalError {
  return new VernalError({
    description: `The migrations cannot be applied: ${message.replace(/\b0+(?=\d)/g, '')}`,
    action: message.includes('corrupted migrations')
      ? 'Keep the file of every migration that has run, under its name, and give a new one a higher version than all of those.'
      : 'Check that the schema exists, and that this user may create tables in it.',
  });
}
