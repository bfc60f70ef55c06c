import { type Budget, checkSize, ExpressionFault, MAX_DEPTH } from './limits.js';

/** A value's kind, for messages: the value itself may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function toTruth(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string' && /^(true|on|yes|false|off|no)$/i.test(value)) return /^(true|on|yes)$/i.test(value);
  throw new ExpressionFault(`expected true or false, but got ${kindOf(value)}`);
}

/** A list reads as its items joined by `separator`, which is how a list property is written too. */
export function toText(value: unknown, budget: Budget, separator = ',', depth = 0): string {
  budget.spend();
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > MAX_DEPTH) throw new ExpressionFault(`its value nests deeper than the limit of ${MAX_DEPTH}`);
  if (value instanceof Date) return value.toISOString();
  if (!Array.isArray(value) && !isPlainObject(value)) return (value as { toString(): string }).toString();
  let size = 0;
  const parts = Object.entries(value).map(([key, item]) => {
    const part = (Array.isArray(value) ? '' : `${key}=`) + toText(item, budget, ',', depth + 1);
    checkSize((size += part.length + separator.length));
    return part;
  });
  return parts.join(separator);
}

export function areEqual(a: unknown, b: unknown, budget: Budget, depth = 0): boolean {
  budget.spend();
  // oxlint-disable-next-line eqeqeq -- 1n equals 1
  if (typeof a === 'bigint' || typeof b === 'bigint') return isNumeric(a) && isNumeric(b) && a == b;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  const areAlike = (Array.isArray(a) && Array.isArray(b)) || (isPlainObject(a) && isPlainObject(b));
  if (!areAlike || depth > MAX_DEPTH) return (a ?? null) === (b ?? null);
  const [left, right] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(left!);
  return (
    keys.length === Object.keys(right!).length &&
    keys.every((key) => Object.hasOwn(right!, key) && areEqual(left![key], right![key], budget, depth + 1))
  );
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}
