import { PostgresDialect } from 'kysely';
import type pg from 'pg';
import { DataSource } from '../connection/data-source.js';
import { connected, serverUrl, type Settings } from './settings.js';

export async function openPostgres(settings: Settings): Promise<DataSource> {
  const {
    username,
    password,
    tls,
    connectTimeout,
    pool: { size, idleTimeout },
  } = settings;
  const url = serverUrl(settings);
  // pg lets a connection string beat every other option, so the overrides go into it.
  if (username !== undefined) url.searchParams.set('user', username);
  if (password !== undefined) url.searchParams.set('password', password);
  if (tls !== undefined)
    for (const name of ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey']) url.searchParams.delete(name);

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
  return connected(new DataSource(new PostgresDialect({ pool }), { poolSize: size, connectTimeout }), url, settings);
}
