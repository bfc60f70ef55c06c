import { type DialectAdapter, MysqlAdapter, PostgresAdapter, SqliteAdapter } from 'kysely';

/** A kind of database that the starter has a driver for. */
export type Database = 'sqlite' | 'postgresql' | 'mysql';

/** What a dialect speaks. A user's own dialect may speak something else. */
export type Engine = Database | 'other';

const ADAPTERS = [
  [SqliteAdapter, 'sqlite'],
  [PostgresAdapter, 'postgresql'],
  [MysqlAdapter, 'mysql'],
] as const;

/** Names count too, because Kysely's CommonJS build has classes of its own. */
export function engineOf(adapter: DialectAdapter): Engine {
  for (let type = adapter.constructor; type; type = Object.getPrototypeOf(type))
    for (const [known, engine] of ADAPTERS) if (type === known || type.name === known.name) return engine;
  return 'other';
}
