import { PostgresDialect, type PostgresDialectConfig } from 'kysely';
import type pg from 'pg';
import type { DataSource } from '../source/data-source.js';
import { PortableParameters, portableTypes } from '../values/postgres.js';
import { PostgresConnection, StreamRequest } from './postgres-connection.js';
import { openServer } from './server.js';
import type { Settings } from './settings.js';

export async function openPostgres(given: Settings): Promise<DataSource> {
  const driver = (await given.loadDriver()) as typeof pg;
  const Cursor = await given.loadOptional('pg-cursor');
  return openServer(given, (settings, isForScripts) => {
    const pool = new driver.Pool(configOf(driver, settings, isForScripts));
    const parameters = settings.isPortable ? new PortableParameters() : undefined;
    const connections = new WeakMap<object, PostgresConnection>();
    // A lost connection fails its query and leaves the pool. Unheard, its error event would end the process.
    pool.on('error', () => undefined);
    pool.on('connect', (client) =>
      connections.set(client, new PostgresConnection(client, settings, Cursor, parameters)),
    );
    const lender = { connect: async () => connections.get(await pool.connect()), end: () => pool.end() };
    return new PostgresDialect({ pool: lender, cursor: StreamRequest } as unknown as PostgresDialectConfig);
  });
}

function configOf(driver: typeof pg, settings: Settings, isForScripts: boolean): pg.PoolConfig {
  const { tls, searchPath, isPortable } = settings;
  const { startup, ...options } = settings.options as pg.PoolConfig & { startup?: Record<string, string> };
  // Poolers refuse `options`, so the default path sets none.
  if (searchPath && searchPath !== 'public')
    options.options = `${options.options ?? ''} -c search_path=${searchPath.replace(/[\\\s]/g, '\\$&')}`.trim();
  // Given at the login rather than by `SET`, these two follow the client through a pooler.
  const first: Record<string, string> = { ...startup, ...(isPortable && { TimeZone: 'UTC', DateStyle: 'ISO' }) };
  if (isForScripts) {
    delete options.query_timeout;
    delete first.statement_timeout;
  }
  const Base = driver.Client as unknown as new () => { getStartupConf(): object };
  class Client extends Base {
    override getStartupConf(): object {
      return { ...super.getStartupConf(), ...first };
    }
  }
  // Without `host`, older versions of pg check a certificate for an IP address against the name localhost.
  const host = tls && (tls.verifiesHost ? { host: options.host } : { checkServerIdentity: () => undefined });
  return {
    ...options,
    Client: Client as never,
    ssl: tls && { ...tls.options, ...host },
    types: isPortable ? portableTypes(driver.types) : undefined,
    max: settings.poolSize,
    idleTimeoutMillis: settings.idleTimeout,
    connectionTimeoutMillis: settings.connectTimeout,
    keepAlive: true,
    // A program that has run out of work ends, as it does on SQLite.
    allowExitOnIdle: true,
  };
}
