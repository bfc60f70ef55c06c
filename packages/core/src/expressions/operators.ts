import { runInNewContext } from 'node:vm';
import { type Budget, checkSize, ExpressionFault, MAX_MATCH_MILLISECONDS } from './limits.js';
import { StaticType } from './types.js';
import { areEqual, isNumeric, kindOf, toText } from './values.js';

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};

const ORDERINGS: Readonly<Record<string, (comparison: number) => boolean>> = {
  '<': (comparison) => comparison < 0,
  '<=': (comparison) => comparison <= 0,
  '>': (comparison) => comparison > 0,
  '>=': (comparison) => comparison >= 0,
};

/** Every binary operator but `&&` and `||`, which may leave their right operand unevaluated. */
export function operate(operator: string, left: unknown, right: unknown, budget: Budget): unknown {
  if (operator === '==' || operator === '!=') return areEqual(left, right, budget) === (operator === '==');
  if (operator in ORDERINGS) return ORDERINGS[operator]!(compare(left, right));
  if (operator === 'matches' && typeof right === 'string' && left !== null)
    return matches(toText(left, budget), right, budget);
  if (operator === 'instanceof' && right instanceof StaticType) return right.holds(left);
  if (operator === 'between' && Array.isArray(right) && right.length === 2) {
    return compare(left, right[0]) >= 0 && compare(left, right[1]) <= 0;
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    const joined = toText(left, budget) + toText(right, budget);
    checkSize(joined.length);
    return joined;
  }
  if (operator === '*' && typeof left === 'string' && Number.isInteger(right)) {
    checkSize(left.length * (right as number));
    return left.repeat(Math.max(0, right as number));
  }
  if (operator in ARITHMETIC && typeof left === 'number' && typeof right === 'number') {
    const result = ARITHMETIC[operator]!(left, right);
    if (Number.isFinite(result)) return result + 0;
    throw new ExpressionFault(right === 0 ? 'it divides by zero' : `${operator} gives no finite number here`);
  }
  if (operator in ARITHMETIC && isNumeric(left) && isNumeric(right)) return withBigInt(operator, left, right, budget);
  throw new ExpressionFault(`${operator} does not apply to ${kindOf(left)} and ${kindOf(right)}`);
}

/** A whole number joins a BigInt as one. A fraction makes both plain numbers. */
function withBigInt(operator: string, left: number | bigint, right: number | bigint, budget: Budget): unknown {
  const isWhole = (value: number | bigint): boolean => typeof value === 'bigint' || Number.isInteger(value);
  if (!isWhole(left) || !isWhole(right) || (operator === '^' && right < 0))
    return operate(operator, Number(left), Number(right), budget);
  const [a, b] = [BigInt(left), BigInt(right)];
  if (b === 0n && /[/%]/.test(operator)) throw new ExpressionFault('it divides by zero');
  const digits = operator === '^' ? a.toString(16).length * Number(b) : a.toString(16).length + b.toString(16).length;
  checkSize(digits * 10);
  budget.spend(digits / 10);
  return ARITHMETIC[operator]!(a as never, b as never);
}

/** As in Spring, null comes before everything. */
function compare(left: unknown, right: unknown): number {
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  const areAlike =
    (isNumeric(left) && isNumeric(right)) ||
    (left instanceof Date && right instanceof Date) ||
    (typeof left === typeof right && typeof left !== 'object');
  if (!areAlike) throw new ExpressionFault(`${kindOf(left)} cannot be compared with ${kindOf(right)}`);
  return Number((left as number) > (right as number)) - Number((left as number) < (right as number));
}

function matches(text: string, written: string, budget: Budget): boolean {
  const [, flags = '', source] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written)!;
  let pattern: RegExp;
  try {
    const unicode = /\\p\{/i.test(source!) ? 'u' : '';
    pattern = new RegExp(`(?:${new RegExp(source!, unicode).source})(?![^])`, `${flags}y${unicode}`);
  } catch {
    throw new ExpressionFault('the pattern after matches is not a valid regular expression');
  }
  const started = performance.now();
  try {
    // A script's timeout is the one way to stop a pattern that backtracks without end. The script itself is fixed.
    const options = { timeout: MAX_MATCH_MILLISECONDS };
    return runInNewContext('pattern.test(text)', Object.assign(sandbox, { pattern, text }), options) as boolean;
  } catch {
    throw new ExpressionFault(`matching takes longer than the limit of ${MAX_MATCH_MILLISECONDS} ms`);
  } finally {
    budget.spend((performance.now() - started) * 200);
  }
}

const sandbox = {};
