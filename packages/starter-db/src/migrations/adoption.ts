// A database that another tool has migrated: how to tell, and how far it has come.
import { sql } from 'kysely';
import { type Migration, parseName, shortName } from '../scripts/folder.js';
import { refuse } from '../scripts/script.js';
import type { Held } from '../sessions/session.js';

type Row = Record<string, unknown>;

interface Tool {
  readonly name: string;
  /** The column that names a migration. */
  readonly column?: string;
  /** Where an application may have a table of that name too, the tool's has one of these columns. */
  readonly marks?: readonly string[];
}

const TOOLS: Readonly<Record<string, Tool>> = {
  flyway_schema_history: { name: 'Flyway', column: 'version' },
  schema_version: { name: 'Flyway or tern', column: 'version', marks: ['version'] },
  schema_migrations: { name: 'golang-migrate, dbmate or Rails', column: 'version' },
  goose_db_version: { name: 'goose', column: 'version_id' },
  _prisma_migrations: { name: 'Prisma', column: 'migration_name' },
  gorp_migrations: { name: 'sql-migrate', column: 'id' },
  play_evolutions: { name: 'Play', column: 'id' },
  changelog: { name: 'MyBatis', column: 'id', marks: ['applied_at'] },
  pgmigrations: { name: 'node-pg-migrate', column: 'name' },
  _sqlx_migrations: { name: 'SQLx', column: 'version' },
  kysely_migration: { name: "Kysely's migrator", column: 'name' },
  __diesel_schema_migrations: { name: 'Diesel' },
  databasechangelog: { name: 'Liquibase' },
  knex_migrations: { name: 'Knex' },
  sequelizemeta: { name: 'Sequelize' },
  __drizzle_migrations: { name: 'Drizzle' },
  mikro_orm_migrations: { name: 'MikroORM' },
  migrations: { name: 'TypeORM or a tool like it', marks: ['timestamp', 'batch', 'run_on', 'up', 'hash'] },
  atlas_schema_revisions: { name: 'Atlas' },
  alembic_version: { name: 'Alembic' },
  django_migrations: { name: 'Django' },
  __efmigrationshistory: { name: 'Entity Framework' },
};

const MOST_ROWS = 100_000;
const SETTING = 'vernal.sql.migrations.baseline';

/** The version that a baseline names. It may be written as in a file's name. */
export function versionOfBaseline(baseline: string, migrations: readonly Migration[]): string {
  // Diesel's history leaves out the dashes of its folders' names.
  const digitsOf = (version: string): string =>
    shortName(version)
      .split('.')
      .map((part, at) => part.padStart(at === 3 ? 6 : 2, '0'))
      .join('');
  const version =
    migrations.find((each) => each.version && digitsOf(each.version) === baseline && baseline.length === 14)?.version ??
    versionIn(baseline);
  const versions = migrations.flatMap((each) => each.version ?? []);
  if (version !== undefined && (versions.includes(version) || versions.every((each) => each > version))) return version;
  return refuse(
    `${SETTING} is ${baseline}, and no migration has that version.`,
    'Set it to the version of the last migration that the database already has, or to 0 if it has none.',
  );
}

/** For a database with no history of ours, the migrations that it has already. */
export async function alreadyApplied(
  db: Held,
  tables: readonly string[],
  migrations: readonly Migration[],
  baseline: string | undefined,
): Promise<Migration[]> {
  const other = await otherHistory(db, tables);
  // A version that no file has is counted in some other way than the files are.
  const last = migrations.find(({ version }) => version && version === other?.done.at(-1))?.version;
  const wanted = baseline === undefined ? undefined : versionOfBaseline(baseline, migrations);
  if (other && wanted === undefined)
    refuse(
      `This database has the migration history of ${other.tool}, in ${other.table}, so its migrations would run again.`,
      `Set ${SETTING} to the last version that it already has${last ? `, which that table gives as ${shortName(last)}` : ''}. Only later ones will run.`,
    );
  if (last && last !== wanted)
    refuse(
      `${SETTING} is ${baseline}, but ${other!.table} says that this database is at version ${shortName(last)}.`,
      `Set it to ${shortName(last)} for this database. If that table is out of date, rename it.`,
    );
  // One setting serves the adopted database and a developer's empty one, which needs every migration.
  const isEmpty =
    !other && tables.every((table) => table.startsWith('kysely_migration') || table.toLowerCase() in TOOLS);
  const adopted =
    wanted === undefined || isEmpty ? [] : migrations.filter(({ version }) => version && version <= wanted);
  // Those before the first row are covered by the other tool's own baseline, or it keeps only its latest version.
  const lacking = adopted.filter(
    ({ version }) =>
      other?.failed.has(version!) || (last && version! > other!.done[0]! && !other!.done.includes(version!)),
  );
  if (lacking.length > 0)
    refuse(
      `${SETTING} is ${baseline}, but ${other!.table} says that ${lacking.map(({ location }) => location).join(', ')} never ran, or failed.`,
      `Bring the database up to date with ${other!.tool} first. If that table is out of date, rename it.`,
    );
  return adopted;
}

async function otherHistory(
  db: Held,
  tables: readonly string[],
): Promise<(Progress & { tool: string; table: string }) | undefined> {
  for (const table of tables.filter((each) => Object.hasOwn(TOOLS, each.toLowerCase()))) {
    const { name, column, marks } = TOOLS[table.toLowerCase()]!;
    const read = async (limit: number): Promise<Row[]> =>
      (await db.selectFrom(table).selectAll().limit(sql.lit(limit)).execute()).map((row) =>
        Object.fromEntries(Object.entries(row).map(([key, value]) => [key.toLowerCase(), value])),
      );
    const [first] = await read(1);
    if (first === undefined || (marks && !marks.some((mark) => mark in first))) continue;
    return { tool: name, table, ...progressOf(column ? await read(MOST_ROWS) : [], column!) };
  }
  return undefined;
}

interface Progress {
  /** In order. */
  readonly done: readonly string[];
  readonly failed: ReadonlySet<string>;
}

function progressOf(rows: readonly Row[], column: string): Progress {
  const isFalse = (value: unknown): boolean => value !== undefined && !Number(value);
  const [done, failed] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    const version = versionIn(String(row[column]));
    if (version === undefined) continue;
    const hasFailed = isFalse(row.success) || Number(row.dirty) === 1 || row.finished_at === null;
    const isUndone = isFalse(row.is_applied) || /^(UNDO|DELETE)/.test(String(row.type));
    if (isUndone) done.delete(version);
    else (hasFailed ? failed : done).add(version);
  }
  return { done: [...done].sort(), failed: new Set([...failed].filter((version) => !done.has(version))) };
}

function versionIn(text: string): string | undefined {
  const stem = text.trim().replace(/\.sql$/i, '');
  return parseName(/^v?\d+(_\d+)+$/i.test(stem) ? stem.replaceAll('_', '.') : stem)?.version;
}
