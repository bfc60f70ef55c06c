import { serviceBindingsOf } from '@vernal/autoconfigure';
import type { Environment } from '@vernal/core';
import type { Database } from '../engines/engine.js';

/** The package that speaks to each database. */
export const DRIVERS: Readonly<Record<Database, string>> = {
  sqlite: 'better-sqlite3',
  postgresql: 'pg',
  mysql: 'mysql2',
};

const SCHEMES = new Map<string, Database>(
  Object.entries({
    sqlite: 'sqlite',
    postgres: 'postgresql',
    postgresql: 'postgresql',
    mysql: 'mysql',
    mariadb: 'mysql',
  } as const),
);

/** The database that the configuration points at. */
export interface Target {
  /** Absent if the URL names none that we know. */
  readonly database: Database | undefined;
  readonly url: string;
  /** Who says so, for messages. Absent for the in-memory default. */
  readonly origin?: string;
  readonly username?: string;
  readonly password?: string;
}

export function targetOfUrl(written: string, origin?: string): Target {
  const url = written.trim().replace(/^jdbc:/i, '');
  return { database: SCHEMES.get(/^(\w+):/.exec(url)?.[1]!.toLowerCase() ?? ''), url, origin };
}

/** `vernal.datasource.url`, else `DATABASE_URL`, else a service binding, else SQLite in memory. */
export function targetOf(environment: Environment): Target {
  const url = environment.getProperty('vernal.datasource.url');
  if (url !== undefined)
    return targetOfUrl(url, `vernal.datasource.url (${environment.originOf('vernal.datasource.url')})`);
  const variable = environment.getVariable('DATABASE_URL');
  if (variable !== undefined) return targetOfUrl(variable, 'DATABASE_URL');

  const binding = serviceBindingsOf(environment).find(({ type }) => type !== 'sqlite' && SCHEMES.has(type));
  if (binding === undefined) return targetOfUrl('sqlite::memory:');
  const [host, port, database, sslMode] = ['host', 'port', 'database', 'sslmode'].map((key) =>
    binding.get(key)?.trim(),
  );
  const assembled = `${binding.type}://${host ?? 'localhost'}${port ? `:${port}` : ''}/${encodeURIComponent(database ?? '')}${sslMode ? `?sslmode=${sslMode}` : ''}`;
  const whole = binding.get('uri') ?? binding.get('url') ?? binding.get('jdbc-url');
  return {
    ...targetOfUrl(whole ?? assembled, `the service binding ${binding.name}`),
    username: binding.get('username'),
    password: binding.get('password'),
  };
}
