import { MysqlDialect, type MysqlPool } from 'kysely';
import type mysql2 from 'mysql2';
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
  const tls = settings.tls ?? fromUrl;
  const options: mysql2.ConnectionOptions = {
    uri: url.href,
    user: username,
    password,
    ssl: tls ? { ...tls, verifyIdentity: tls.rejectUnauthorized } : undefined,
    connectTimeout,
    // Otherwise an object given as a parameter is written out as SQL, and a big integer is rounded.
    stringifyObjects: true,
    supportBigNumbers: true,
    timezone: url.searchParams.get('timezone') ?? 'Z',
  };
  const mysql = (await settings.loadDriver()) as typeof mysql2;
  // mysql2 closes idle connections only while `maxIdle` is below the limit.
  const pool = mysql.createPool({ ...options, connectionLimit: size, maxIdle: Math.max(1, size - 1), idleTimeout });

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

/** JDBC and the mysql client ask for TLS with parameters that mysql2 would ignore. */
function takeTls(url: URL): Tls | undefined {
  let mode: string | undefined;
  for (const [name, value] of Array.from(url.searchParams)) {
    if (!/^(usessl|requiressl|ssl-?mode)$/i.test(name) && !(name === 'ssl' && !value.startsWith('{'))) continue;
    mode = value.toLowerCase();
    url.searchParams.delete(name);
  }
  if (mode === undefined || /^(false|disabled?)$/.test(mode)) return undefined;
  return { rejectUnauthorized: !/^(required?|prefer(red)?)$/.test(mode) };
}
