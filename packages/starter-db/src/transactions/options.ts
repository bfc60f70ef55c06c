const PROPAGATIONS = ['required', 'nested', 'requires-new'] as const;
const ISOLATIONS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const;

/** How a transaction begins. */
export interface TransactionOptions {
  /** Inside another transaction: `required` (the default) joins it, `nested` sets a savepoint, `requires-new` takes another connection. */
  readonly propagation?: (typeof PROPAGATIONS)[number];
  /** By default the database's own. SQLite is always serializable. */
  readonly isolation?: (typeof ISOLATIONS)[number];
  readonly readOnly?: boolean;
}

/** The isolation level ends up in SQL, and a misspelt option would quietly give weaker guarantees. */
export function checkOptions(options: TransactionOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const allowed: readonly unknown[] | undefined = {
      propagation: PROPAGATIONS,
      isolation: ISOLATIONS,
      readOnly: [true, false],
    }[name];
    if (!Array.isArray(allowed))
      throw new TypeError(`A transaction has no option ${name}. Use propagation, isolation or readOnly.`);
    if (value !== undefined && !allowed.includes(value))
      throw new TypeError(`The ${name} of a transaction is one of: ${allowed.join(', ')}.`);
  }
}
