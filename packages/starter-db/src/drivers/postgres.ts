import { PostgresDialect } from 'kysely';
import type pg from 'pg';
import { DataSource } from '../connection/data-source.js';
import { postgresUrl } from './postgres-url.js';
import { connected, type Settings } from './settings.js';

export async function openPostgres(settings: Settings): Promise<DataSource> {
  const {
    tls,
    connectTimeout,
    pool: { size, idleTimeout },
  } = settings;
  const url = postgresUrl(settings);
  const { Pool } = (await settings.loadDriver()) as typeof pg;
  const pool = new Pool({
    connectionString: url.href,
    // Without `host`, a certificate for an IP address would be checked against the name localhost.
    ssl: tls && { ...tls, host: url.hostname },
    max: size,
    idleTimeoutMillis: idleTimeout,
    connectionTimeoutMillis: connectTimeout,
    keepAlive: true,
    // A program that has run out of work ends, as it does on SQLite.
    allowExitOnIdle: true,
  });
  // A lost connection fails its query and leaves the pool. Unheard, its error event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const cursor = (await settings.loadOptional('pg-cursor')) ?? missingCursor;
  return connected(
    new DataSource(new PostgresDialect({ pool, cursor }), { poolSize: size, connectTimeout }),
    url,
    settings,
  );
}

/** Kysely's own message speaks of a dialect, which the user has not written. */
function missingCursor(): never {
  throw new Error('stream() on PostgreSQL needs the package pg-cursor. Run npm install pg-cursor');
}
