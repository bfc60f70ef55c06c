import { VernalError } from '@vernal/core';
import type BetterSqlite3 from 'better-sqlite3';
import { SqliteDialect } from 'kysely';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from '../source/data-source.js';
import type { Settings } from './settings.js';
import { withStatementCache } from './sqlite-statements.js';

export async function openSqlite(settings: Settings): Promise<DataSource> {
  const Database = (await settings.loadDriver()) as typeof BetterSqlite3;
  const { connectTimeout, pragmas } = settings;
  const { readonly = false, fileMustExist = false } = settings.options as BetterSqlite3.Options;
  const file = fileOf(settings);
  if (settings.queryTimeout > 0)
    settings.warn('vernal.datasource.query-timeout is not followed on SQLite, which cannot stop a running query.');
  let database: BetterSqlite3.Database | undefined;
  try {
    if (file && !readonly && !fileMustExist) mkdirSync(dirname(file), { recursive: true });
    database = new Database(file ?? ':memory:', { timeout: Math.ceil(connectTimeout), readonly, fileMustExist });
    // With `synchronous = full`, a commit survives a power cut too, not only a crash of the process.
    const durable = file && !readonly ? ['journal_mode = wal', 'synchronous = full'] : [];
    for (const pragma of [...durable, ...pragmas]) await applyPragma(database, pragma, Date.now() + connectTimeout);
  } catch (error) {
    database?.close();
    throw new VernalError({
      description: `Cannot open the SQLite database ${file ?? 'in memory'}: ${(error as Error).message}`,
      action:
        'Check that the URL names a database file, as in sqlite:data/app.db, and that this user may write to its folder.',
    });
  }
  const dialect = new SqliteDialect({ database: withStatementCache(database, settings.isPortable) });
  return new DataSource(dialect, { isEmbedded: !file, connectTimeout, runStatement: (text) => database.exec(text) });
}

function fileOf({ url, path, options, cwd, warn }: Settings): string | undefined {
  // Version 0.1 took all of the URL for the file's name, and the data in such a file must not be left behind.
  const whole = resolve(cwd, url.replace(/^sqlite:(\/\/)?/i, ''));
  const file = options.isInMemory || /^\/?:memory:$/.test(path!) ? undefined : resolve(cwd, path!);
  if (file === undefined || whole === file || !existsSync(whole) || existsSync(file)) return file;
  warn(
    `The SQLite database is in a file that is named after its whole URL. Stop the application and rename it to ${file}.`,
  );
  return whole;
}

/** Changing the journal mode ignores the busy timeout, so instances that start together must try again. */
async function applyPragma(database: BetterSqlite3.Database, pragma: string, deadline: number): Promise<void> {
  for (;;) {
    try {
      return void database.pragma(pragma);
    } catch (error) {
      if (!(error as { code?: string }).code?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
      await sleep(20);
    }
  }
}
