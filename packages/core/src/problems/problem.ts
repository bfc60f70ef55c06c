import { isNativeError } from 'node:util/types';

/** One thing that is wrong, and what to do about it. */
export interface Problem {
  readonly description: string;
  /** Further lines, printed indented under the description. */
  readonly details?: readonly string[];
  readonly action: string;
}

/** An error that carries problems. Throw one from a bean or condition to word its failure yourself. */
export class VernalError extends Error {
  declare readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[], options?: ErrorOptions) {
    const list: readonly Problem[] = Array.isArray(problems) ? problems : [problems];
    super(list.map(formatProblem).join('\n\n'), options);
    Object.defineProperty(this, 'problems', { value: list });
  }
}

/** A failed start. It prints as its problems alone, since a stack trace would only show Vernal's insides. */
export class StartupError extends VernalError {
  constructor(problems: readonly Problem[], options?: ErrorOptions) {
    super(problems, options);
    const count = `${problems.length} problem${problems.length === 1 ? '' : 's'}`;
    this.message = `The application cannot start: ${count}.\n\n${this.message}`;
    this.stack = this.message;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.message;
  }
}

VernalError.prototype.name = 'VernalError';
StartupError.prototype.name = 'StartupError';

function formatProblem({ description, details = [], action }: Problem): string {
  return `${[description, ...details].join('\n  ')}\n\n${action}`;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  // Under a test runner, Node's own errors are of another realm.
  return error instanceof Error || isNativeError(error) ? error.message : String(error);
}

/** The problems that an error carries, or else the one that `otherwise` words from its message. */
export function problemsOf(error: unknown, otherwise: (message: string) => Problem): readonly Problem[] {
  return error instanceof VernalError ? error.problems : [otherwise(messageOf(error))];
}

export function maskProblem(
  { description, details, action }: Problem,
  secrets: { mask(text: string): string },
): Problem {
  const mask = (text: string): string => secrets.mask(text);
  return { description: mask(description), details: details?.map(mask), action: mask(action) };
}

export function withDetail(problems: readonly Problem[], detail: string): Problem[] {
  return problems.map((problem) => ({ ...problem, details: [...(problem.details ?? []), detail] }));
}

/** One cause may be met on several ways. It is reported once, with the first few of them. */
export function withoutRepeats(problems: readonly Problem[]): Problem[] {
  const merged = new Map<string, Problem>();
  for (const problem of problems) {
    const first = merged.get(problem.description);
    const details = [...new Set([...(first?.details ?? []), ...(problem.details ?? [])])];
    if (first === undefined || details.length <= 4) merged.set(problem.description, { ...(first ?? problem), details });
  }
  return [...merged.values()];
}

/** Joins the items of a path or list, leaving out the middle of a very long one. */
export function abridge(items: readonly string[], separator: string, most = 12): string {
  if (items.length <= most) return items.join(separator);
  const half = Math.floor(most / 2);
  return [...items.slice(0, half), `… ${items.length - 2 * half} more …`, ...items.slice(-half)].join(separator);
}

/** Joins instructions that have no full stop: `Set a, or remove b`. */
export function eitherOf(actions: readonly string[]): string {
  const cased = actions.map(
    (each, index) => (index ? each.charAt(0).toLowerCase() : each.charAt(0).toUpperCase()) + each.slice(1),
  );
  return cased.join(', or ');
}
