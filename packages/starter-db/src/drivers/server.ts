// What the drivers for PostgreSQL and MySQL have in common.
import { VernalError } from '@vernal/core';
import { type Dialect, Kysely, sql } from 'kysely';
import { DataSource } from '../source/data-source.js';
import type { Settings } from './settings.js';

/** Makes a dialect with a pool of its own. */
export type DialectMaker = (settings: Settings, isForScripts: boolean) => Dialect;

const NO_TLS =
  /does not support (SSL|secure) connection|protocol version|unsupported protocol|handshake failure|pg_hba\.conf.*SSL (on|encryption)/i;

/** Makes the first connection, so that a database that cannot be reached fails the start rather than a request. */
export async function openServer(settings: Settings, dialectOf: DialectMaker): Promise<DataSource> {
  const { poolSize, connectTimeout, tls } = settings;
  const scriptDialect = (): Dialect => dialectOf({ ...settings, poolSize: 2, queryTimeout: 0 }, true);
  let dataSource: DataSource | undefined;
  try {
    dataSource = new DataSource(dialectOf(settings, false), { poolSize, connectTimeout, scriptDialect });
    await sql`select 1`.execute(new Kysely({ dialect: dataSource.dialect }));
    return dataSource;
  } catch (error) {
    await dataSource?.close().catch(() => undefined);
    const causes = (error instanceof AggregateError ? error.errors : [error]) as Error[];
    const message = causes.map((cause) => cause.message).join('; ');
    if (tls && tls.isOptional && NO_TLS.test(message)) return openServer({ ...settings, tls: false }, dialectOf);
    const {
      host = 'localhost',
      port,
      database = '',
      password,
    } = settings.options as Record<string, string | undefined>;
    const shown = password && password.length > 3 ? message.replaceAll(password, '******') : message;
    throw new VernalError({
      description: `Cannot connect to ${settings.database} at ${host}${port ? `:${port}` : ''}/${database}: ${shown}`,
      details: [`Set by ${settings.origin}`],
      action: actionFor(message, settings),
    });
  }
}

function actionFor(message: string, { tls }: Settings): string {
  if (tls && NO_TLS.test(message)) return `${tls.reason} asks for TLS. Turn it on in the server, or remove that.`;
  if (tls && /certificate|altnames/i.test(message))
    return `${tls.reason} has the server's certificate verified. Set vernal.datasource.tls.ca to the certificate to trust, or vernal.datasource.tls.verify=false to encrypt without verifying.`;
  if (/public key/i.test(message))
    return 'Use TLS, or on a network that you trust, add allowPublicKeyRetrieval=true to the URL.';
  if (/unsupported startup parameter/.test(message))
    return 'A pooler cannot pass on a search path or other setting from the URL. Remove it, and use ALTER ROLE … SET.';
  return 'Check that the server is running there, and check the user, the password and the name of the database.';
}

/**
 * Has the server cancel what runs for too long. It returns only once the request has been delivered, since a late one
 * would hit the connection's next statement.
 */
export async function cancellingAfter<T>(
  limit: number,
  cancel: () => Promise<unknown>,
  running: Promise<T>,
): Promise<T> {
  if (limit === 0) return running;
  let cancelling: Promise<unknown> | undefined;
  const timer = setTimeout(() => {
    cancelling = cancel().catch(() => undefined);
  }, limit);
  try {
    return await running;
  } catch (error) {
    if (cancelling) (error as Error).message += ` (it ran past the query-timeout of ${limit} ms)`;
    throw error;
  } finally {
    clearTimeout(timer);
    await cancelling;
  }
}

/** The end of a transaction is never cancelled: that would only make its outcome uncertain. */
export function limitFor(text: string, { queryTimeout }: Settings): number {
  return queryTimeout > 0 && /^(commit|rollback)\b/.test(text) ? 0 : queryTimeout;
}
