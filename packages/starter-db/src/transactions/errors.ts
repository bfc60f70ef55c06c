/** A transaction was used in a way that cannot work, or did not end as its method did. */
export class TransactionError extends Error {
  override readonly name = 'TransactionError';
}

const MESSAGES = {
  outlived:
    "This query outlived its transaction, which has already ended. Await it inside the transaction, or give it one of its own with propagation 'requires-new'.",
  abandoned:
    'This part was rolled back, because the transaction around it ended first. Await the part inside the transaction.',
  unfinished:
    "The transaction was rolled back, because a part of it was still running when it ended. Await every part, or give this one propagation 'requires-new'.",
  caught:
    "The transaction was rolled back, because a part of it failed and the error was caught. To go on after a failure, give that part propagation 'nested'.",
  rolledBack: 'The database has ended this transaction, and it was rolled back.',
  streaming:
    "A stream holds this transaction's connection until it has been read. Query after the loop, read in pages, or use propagation 'requires-new'.",
  stuck:
    'Gave up waiting for a nested transaction, which has the connection to itself and runs no query. It may be waiting for this very call: make the call inside it, or after it. vernal.datasource.connect-timeout sets the wait.',
  controls:
    "A transaction that Vernal runs cannot be begun or ended in SQL. Return to commit, throw to roll back, or use propagation 'nested' or 'requires-new'.",
  leftOpen:
    'A transaction was begun in SQL and left open on a connection of the pool, so it was rolled back. Use @Transactional() or db.transaction().',
  committedEarly:
    'The transaction failed, but the server had committed early: MySQL commits before it changes a table. What was written until then remains. Change tables outside of transactions.',
  endedByStatement:
    'The outcome of the transaction is unknown: a statement has ended it, and the server may have committed early. Check the data, and run that statement outside of transactions.',
  commitUnanswered:
    'The outcome of the transaction is unknown: the connection was lost during its commit. Check the data before trying again.',
} as const;

/** Why a transaction cannot go on, and the error that led there. */
export interface Fault {
  readonly kind: keyof typeof MESSAGES;
  readonly cause?: unknown;
}

export function errorOf({ kind, cause }: Fault): TransactionError {
  if (cause === undefined) return new TransactionError(MESSAGES[kind]);
  const detail = cause instanceof Error ? ` The cause: ${cause.message}` : '';
  return new TransactionError(MESSAGES[kind] + detail, { cause });
}
