import { VernalError } from '@vernal/core';
import type BetterSqlite3 from 'better-sqlite3';
import { type SqliteDatabase, SqliteDialect, type SqliteStatement } from 'kysely';
import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from '../connection/data-source.js';
import type { Settings } from './settings.js';

const MOST_CACHED_STATEMENTS = 256;

/** `sqlite:path`, `sqlite://path` and `sqlite:///absolute/path` are files; `sqlite::memory:` is not. */
export async function openSqlite(settings: Settings): Promise<DataSource> {
  const Database = (await settings.loadDriver()) as typeof BetterSqlite3;
  const written = settings.url.replace(/^sqlite:(\/\/)?/i, '');
  const file = /^\/?:memory:$/.test(written) ? undefined : resolve(settings.cwd, written);
  const { connectTimeout } = settings;
  let database: BetterSqlite3.Database | undefined;
  try {
    if (file) mkdirSync(dirname(file), { recursive: true });
    database = new Database(file ?? ':memory:', { timeout: Math.ceil(connectTimeout) });
    if (file) await useWriteAheadLog(database, Date.now() + connectTimeout);
  } catch (error) {
    database?.close();
    throw new VernalError({
      description: `Cannot open the SQLite database ${file ?? 'in memory'}: ${(error as Error).message}`,
      action:
        'Check that the URL names a database file, as in sqlite:data/app.db, and that this user may write to its folder.',
    });
  }
  const dialect = new SqliteDialect({ database: withStatementCache(database) });
  return new DataSource(dialect, { isEmbedded: !file, connectTimeout, runScript: (script) => database.exec(script) });
}

/** Changing the journal mode ignores the busy timeout, so instances that start together must try again. */
async function useWriteAheadLog(database: BetterSqlite3.Database, deadline: number): Promise<void> {
  for (;;) {
    try {
      database.pragma('journal_mode = WAL');
      // A commit then survives a power cut too, not only a crash of the process.
      database.pragma('synchronous = FULL');
      return;
    } catch (error) {
      if (!(error as { code?: string }).code?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}

/** Kysely prepares every query anew, which costs more than running a small one. */
function withStatementCache(database: BetterSqlite3.Database): SqliteDatabase {
  const cache = new Map<string, { statement: BetterSqlite3.Statement; wrapped: SqliteStatement }>();
  return {
    get inTransaction() {
      return database.inTransaction;
    },
    close: () => void database.close(),
    prepare(text) {
      const cached = cache.get(text);
      if (cached && !cached.statement.busy) return cached.wrapped;
      const statement = database.prepare(text);
      const wrapped: SqliteStatement = {
        reader: statement.reader,
        all: (parameters) => statement.all(parameters.map(bindable)),
        run: (parameters) => statement.run(parameters.map(bindable)),
        iterate: (parameters) => statement.iterate(parameters.map(bindable)),
      };
      if (cache.size >= MOST_CACHED_STATEMENTS) cache.delete(cache.keys().next().value!);
      // Some pragmas act when they are prepared rather than when they are run.
      if (!/^\s*pragma/i.test(text)) cache.set(text, { statement, wrapped });
      return wrapped;
    },
  };
}

/** The other drivers take booleans and dates, so code that runs on them must run here too. */
function bindable(parameter: unknown): unknown {
  if (typeof parameter === 'boolean') return BigInt(parameter);
  return parameter instanceof Date ? parameter.toISOString() : parameter;
}
