// What a server says about its transaction. It is asked in SQL, so that this works on a user's own dialect too.
import { CompiledQuery, type DatabaseConnection } from 'kysely';
import type { Engine } from './engine.js';
import { controlOf, splitScript } from './statements.js';

/** `failed` is PostgreSQL's state after an error: it takes nothing but a rollback. */
export type Status = 'open' | 'failed' | 'ended' | 'gone';

/** What a statement can do to the transaction that it runs in. */
export type Effect = 'none' | 'controls' | 'commits first' | 'unknown';

type DriverError = Partial<{ code: unknown; errno: unknown; fatal: unknown; message: string }> | undefined;

const ROWS_ONLY = /^[\s(]*(select|insert|update|delete|with|replace|merge|savepoint|release|rollback to|show)\b/i;
const MYSQL_COMMITS_FIRST =
  /^(?!.*\btemporary table\b)(create|alter|drop|truncate|rename|grant|revoke|analyze|optimize)\b/;
const KYSELY_ABORTED = Symbol.for('kysely.AbortedTransactionError');

export function effectOf(sql: string, engine: Engine): Effect {
  if (engine === 'other' || (ROWS_ONLY.test(sql) && !sql.includes(';'))) return 'none';
  const { statements } = splitScript(sql, engine);
  if (statements.some(controlOf)) return 'controls';
  if (engine !== 'mysql' || statements.every(({ head }) => ROWS_ONLY.test(head))) return 'none';
  return statements.length === 1 && MYSQL_COMMITS_FIRST.test(statements[0]!.head) ? 'commits first' : 'unknown';
}

/** Each question is a statement that the server takes only inside a transaction, or only outside one. */
export async function statusOf(connection: DatabaseConnection, engine: Engine, cause: unknown): Promise<Status> {
  if (Object(cause)[KYSELY_ABORTED]) return 'ended';
  if (isConnectionLoss(cause)) return 'gone';
  const run = (sql: string): Promise<unknown> => connection.executeQuery(CompiledQuery.raw(sql));
  if (engine === 'other') return 'open';
  try {
    if (engine === 'sqlite') return await run('begin').then(() => run('rollback').then(() => 'ended' as const));
    await run('savepoint vernal_probe');
    await run('release savepoint vernal_probe');
    return 'open';
  } catch (error) {
    if (engine === 'sqlite') return 'open';
    const { code, errno } = error as NonNullable<DriverError>;
    if (code === '25P02') return 'failed';
    return code === '25P01' || errno === 1305 ? 'ended' : 'gone';
  }
}

/** Whether the error leaves open what the server did with the statement, since no answer to it came. */
export function isConnectionLoss(error: unknown): boolean {
  const { code, errno, fatal, message = '' } = (error as DriverError) ?? {};
  return (
    fatal === true ||
    // MySQL's "server shutdown", and MariaDB's "connection was killed".
    errno === 1053 ||
    errno === 1927 ||
    /^(08...|57P0[12]|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH)$/.test(String(code)) ||
    /^(Connection terminated|Query read timeout|Client has encountered a connection error)/.test(message)
  );
}
