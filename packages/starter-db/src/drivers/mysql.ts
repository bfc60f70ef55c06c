import { MysqlDialect, type MysqlPool } from 'kysely';
import type mysql2 from 'mysql2';
import { connect, isIP } from 'node:net';
import type { DataSource } from '../source/data-source.js';
import { readPortably } from '../values/mysql.js';
import { MysqlConnection } from './mysql-connection.js';
import { openServer } from './server.js';
import type { Settings } from './settings.js';

export async function openMysql(given: Settings): Promise<DataSource> {
  const driver = (await given.loadDriver()) as typeof mysql2;
  return openServer(given, (settings, isForScripts) => {
    // Only scripts get connections that take several statements, unless the URL asks for them.
    const options = { ...optionsOf(settings), ...(isForScripts && SCRIPT_OPTIONS) };
    const pool = driver.createPool({ ...options, connectionLimit: settings.poolSize });
    const kill = async (id: number): Promise<void> => {
      const other = driver.createConnection(options).on('error', () => undefined);
      await other
        .promise()
        .query(`kill query ${id}`)
        .finally(() => other.end(() => undefined));
    };
    const connections = new WeakMap<object, MysqlConnection>();
    const lend = async (): Promise<MysqlConnection> => {
      const raw = await new Promise<mysql2.PoolConnection>((resolve, reject) =>
        pool.getConnection((error, connection) => (error ? reject(error) : resolve(connection))),
      );
      if (!connections.has(raw))
        connections.set(raw, await new MysqlConnection(raw, settings, kill).prepare(options.timezone!));
      return connections.get(raw)!.wake();
    };
    const lender = {
      getConnection: (done: (error: unknown, connection?: MysqlConnection) => void) =>
        void lend().then((connection) => done(null, connection), done),
      end: (done: (error: unknown) => void) => pool.end(done),
    };
    return new MysqlDialect({ pool: lender as unknown as MysqlPool });
  });
}

const SCRIPT_OPTIONS = { multipleStatements: true, namedPlaceholders: false, nestTables: false, rowsAsArray: false };

function optionsOf({ options, tls, connectTimeout, isPortable }: Settings): mysql2.ConnectionOptions {
  const { host = '', port = 3306, socketPath } = options as mysql2.ConnectionOptions;
  return {
    timezone: 'Z',
    ...options,
    ...(isPortable && { timezone: 'Z', typeCast: readPortably }),
    ssl: tls ? ({ ...tls.options, verifyIdentity: tls.verifiesHost } as mysql2.SslOptions) : undefined,
    // For an IP address, mysql2 lets Node check the certificate against the name localhost, unless the socket has a name.
    ...(tls && tls.verifiesHost && isIP(host) && !socketPath
      ? { stream: () => Object.assign(connect({ host, port, noDelay: true, keepAlive: true }), { _host: host }) }
      : {}),
    connectTimeout,
    // Otherwise an object given as a parameter is written out as SQL, and a big integer is rounded.
    stringifyObjects: true,
    supportBigNumbers: true,
  };
}
