import { MysqlDialect, type MysqlPool } from 'kysely';
import type mysql2 from 'mysql2';
import type { Socket } from 'node:net';
import { DataSource } from '../connection/data-source.js';
import { connected, serverUrl, type Settings, type Tls } from './settings.js';

export async function openMysql(settings: Settings): Promise<DataSource> {
  const {
    username,
    password,
    connectTimeout,
    pool: { size, idleTimeout },
  } = settings;
  const url = serverUrl(settings);
  const fromUrl = takeTls(url);
  // JDBC gives these as parameters, which mysql2 would overwrite with the URL's empty ones.
  const [userParameter, passwordParameter] = ['user', 'password'].map(
    (name) => url.searchParams.get(name) ?? undefined,
  );
  const tls = settings.tls ?? fromUrl;
  const options: mysql2.ConnectionOptions = {
    uri: url.href,
    user: username ?? userParameter,
    password: password ?? passwordParameter,
    ssl: tls ? { ...tls, verifyIdentity: tls.rejectUnauthorized } : undefined,
    connectTimeout,
    // Otherwise an object given as a parameter is written out as SQL, and a big integer is rounded.
    stringifyObjects: true,
    supportBigNumbers: true,
    timezone: url.searchParams.get('timezone') ?? 'Z',
  };
  const mysql = (await settings.loadDriver()) as typeof mysql2;
  const pool = mysql.createPool({ ...options, connectionLimit: size });
  restIdleConnections(pool, idleTimeout);

  // Only scripts get a connection that takes several statements; the application's queries never do.
  const runScript = async (script: string): Promise<void> => {
    const connection = mysql.createConnection({ ...options, multipleStatements: true }).promise();
    try {
      await connection.beginTransaction();
      await connection.query(script);
      await connection.commit();
    } finally {
      await connection.end().catch(() => undefined);
    }
  };
  const dialect = new MysqlDialect({ pool: pool as unknown as MysqlPool });
  return connected(new DataSource(dialect, { poolSize: size, connectTimeout, runScript }), url, settings);
}

/** mysql2's own idle timer, and its idle sockets, would keep alive a program that has run out of work. */
function restIdleConnections(pool: mysql2.Pool, idleTimeout: number): void {
  const timers = new WeakMap<object, NodeJS.Timeout>();
  const socketOf = (connection: object): Socket | undefined => (connection as { stream?: Socket }).stream;
  pool.on('release', (connection) => {
    socketOf(connection)?.unref();
    if (idleTimeout > 0) timers.set(connection, setTimeout(() => connection.destroy(), idleTimeout).unref());
  });
  pool.on('acquire', (connection) => {
    socketOf(connection)?.ref();
    clearTimeout(timers.get(connection));
  });
}

/** JDBC, Prisma and the mysql client ask for TLS with parameters that mysql2 would ignore. */
function takeTls(url: URL): Tls | undefined {
  let mode: string | undefined;
  for (const [name, value] of Array.from(url.searchParams)) {
    if (!/^(usessl|requiressl|ssl-?mode|sslaccept)$/i.test(name) && !(name === 'ssl' && !value.startsWith('{')))
      continue;
    mode = value.toLowerCase();
    url.searchParams.delete(name);
  }
  if (mode === undefined || /^(false|disabled?)$/.test(mode)) return undefined;
  return { rejectUnauthorized: !/^(required?|prefer(red)?|accept_invalid_certs)$/.test(mode) };
}
