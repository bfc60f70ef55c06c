import type BetterSqlite3 from 'better-sqlite3';
import type { SqliteDatabase, SqliteStatement } from 'kysely';
import { portableReader, readPlain, toSqlite } from '../values/sqlite.js';

type Row = Record<string, unknown>;

const MOST_CACHED_STATEMENTS = 256;

/** Kysely prepares every query anew, which costs more than running a small one. */
export function withStatementCache(database: BetterSqlite3.Database, isPortable: boolean): SqliteDatabase {
  const cache = new Map<string, { statement: BetterSqlite3.Statement; wrapped: SqliteStatement }>();
  return {
    get inTransaction() {
      return database.inTransaction;
    },
    close: () => void database.close(),
    prepare(text) {
      const cached = cache.get(text);
      if (cached && !cached.statement.busy) return cached.wrapped;
      const statement = database.prepare(text).safeIntegers();
      const wrapped = converting(statement, isPortable);
      if (cache.size >= MOST_CACHED_STATEMENTS) cache.delete(cache.keys().next().value!);
      // Some pragmas act when they are prepared rather than when they are run.
      if (!/^\s*pragma/i.test(text)) cache.set(text, { statement, wrapped });
      return wrapped;
    },
  };
}

function converting(statement: BetterSqlite3.Statement, isPortable: boolean): SqliteStatement {
  const bind = (parameters: readonly unknown[]): unknown[] => parameters.map((value) => toSqlite(value, isPortable));
  // Columns are asked for after each run, since SQLite prepares a statement again when its tables have changed.
  const readerOf = (): ((row: Row) => Row) => {
    const readers = isPortable && new Map(statement.columns().map(({ name, type }) => [name, portableReader(type)]));
    return (row) => {
      for (const name in row) row[name] = (readers ? readers.get(name)! : readPlain)(row[name]);
      return row;
    };
  };
  return {
    reader: statement.reader,
    run: (parameters) => statement.run(bind(parameters)),
    all(parameters) {
      const rows = statement.all(bind(parameters)) as Row[];
      if (rows.length > 0) rows.forEach(readerOf());
      return rows;
    },
    *iterate(parameters) {
      let read: ((row: Row) => Row) | undefined;
      for (const row of statement.iterate(bind(parameters))) yield (read ??= readerOf())(row as Row);
    },
  };
}
