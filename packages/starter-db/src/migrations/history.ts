// The stored form: Kysely's own table of applied migrations, their checksums, and those that were begun and not finished.
import { checksumOf, type Migration } from '../scripts/folder.js';
import type { Held } from '../sessions/session.js';

export const TABLES = {
  applied: 'kysely_migration',
  checksums: 'kysely_migration_checksum',
  unfinished: 'kysely_migration_unfinished',
} as const;

/** The checksum of an unfinished migration that has not failed, as far as anyone could note. */
export const RUNNING = 'running';

/** Everything that the tables hold. */
export interface Records {
  /** In every form, those of Kysely's own migrator too. */
  readonly applied: ReadonlySet<string>;
  readonly checksums: ReadonlyMap<string, string>;
  /** For each, the checksum of the text that failed, or `RUNNING`. */
  readonly unfinished: ReadonlyMap<string, string>;
}

export class History {
  #latest = 0;
  #tables = new Set<string>();

  constructor(private readonly schema: string | undefined) {}

  /** `tables` are those that exist. */
  async read(db: Held, tables: readonly string[], only?: string): Promise<Records> {
    this.#tables = new Set(tables);
    const read = async (table: string, column: string): Promise<Map<string, string>> => {
      const query = this.in(db).selectFrom(table).select(['name', column]);
      const rows = this.#tables.has(table) ? await (only ? query.where('name', '=', only) : query).execute() : [];
      return new Map(rows.map((row) => [row.name, row[column]]));
    };
    const applied = await read(TABLES.applied, 'timestamp');
    for (const time of applied.values()) this.#latest = Math.max(this.#latest, Date.parse(time) || 0);
    return {
      applied: new Set(applied.keys()),
      checksums: await read(TABLES.checksums, 'checksum'),
      unfinished: await read(TABLES.unfinished, 'checksum'),
    };
  }

  async create(db: Held, notesUnfinished: boolean): Promise<void> {
    const wanted = [TABLES.applied, TABLES.checksums, ...(notesUnfinished ? [TABLES.unfinished] : [])];
    for (const table of wanted.filter((each) => !this.#tables.has(each))) {
      const [name, type] =
        table === TABLES.applied ? ['timestamp', 'varchar(255)' as const] : ['checksum', 'varchar(64)' as const];
      await this.in(db)
        .schema.createTable(table)
        .addColumn('name', 'varchar(255)', (column) => column.notNull().primaryKey())
        .addColumn(name, type, (column) => column.notNull())
        .execute();
      this.#tables.add(table);
    }
  }

  /** A repeatable migration has a checksum only. */
  async record(db: Held, migration: Migration): Promise<void> {
    const { name, version } = migration;
    // The times rise even if the clock does not, since Kysely's migrator orders the history by them.
    this.#latest = Math.max(this.#latest + 1, Date.now());
    const timestamp = new Date(this.#latest).toISOString();
    if (version) await this.in(db).insertInto(TABLES.applied).values({ name, timestamp }).execute();
    await this.#put(db, TABLES.checksums, name, checksumOf(migration));
    if (this.#tables.has(TABLES.unfinished)) await this.note(db, name, undefined);
  }

  /** Sets or deletes the row of an unfinished migration. */
  note(db: Held, name: string, checksum: string | undefined): Promise<void> {
    return this.#put(db, TABLES.unfinished, name, checksum);
  }

  in(db: Held): Held {
    return this.schema === undefined ? db : db.withSchema(this.schema);
  }

  async #put(db: Held, table: string, name: string, checksum: string | undefined): Promise<void> {
    await this.in(db).deleteFrom(table).where('name', '=', name).execute();
    if (checksum !== undefined) await this.in(db).insertInto(table).values({ name, checksum }).execute();
  }
}
