import { createHash } from 'node:crypto';
import { types } from 'node:util';

const LONGEST = 200;
const DEEPEST = 32;
const SEVERAL = Symbol('several arguments');

/** Tells `find(1, 2)` from `find([1, 2])`. */
export function keyOfArguments(args: readonly unknown[]): unknown {
  const end = args.findLastIndex((each) => each !== undefined) + 1;
  return end < 2 ? args[0] : Object.defineProperty(args.slice(0, end), SEVERAL, { value: true });
}

/** The texts of keys, as they were when a method was called. */
const settled = new WeakMap<object, string>();

/** Checks a key, and gives one that means the same even if the original is changed. */
export function settledKey(key: unknown, user: string): unknown {
  const text = textOfKey(key, user);
  if (typeof key !== 'object' || key === null) return key;
  const copy = key instanceof URL ? new URL(key) : Array.isArray(key) ? [...key] : { ...key };
  settled.set(copy, text);
  return copy;
}

/** Equal keys, and only those, give the same text. `user` is for the error. */
export function textOfKey(key: unknown, user: string): string {
  let text: string;
  try {
    text = settled.get(key as object) ?? write(key, 0);
  } catch (cause) {
    throw new TypeError(
      `${user} cannot make a cache key: ${(cause as Error).message}. Use plain data, as with { key: (book) => book.id }.`,
      { cause },
    );
  }
  return text.length > LONGEST ? `#${createHash('sha256').update(text).digest('base64url')}` : text;
}

function write(key: any, depth: number): string {
  if (typeof key === 'string') return JSON.stringify(key);
  if (typeof key === 'bigint') return `${key}n`;
  if (typeof key === 'function' || typeof key === 'symbol') throw new Error(`it holds a ${typeof key}`);
  if (typeof key !== 'object' || key === null) return Object.is(key, -0) ? '-0' : String(key);
  if (depth === DEEPEST) throw new Error(`it holds itself, or has more than ${DEEPEST} levels`);

  const inner = (each: unknown): string => write(each, depth + 1);
  const prototype = Object.getPrototypeOf(key);
  const kind = prototype === null ? 'Object' : prototype.constructor?.name;
  if (kind === 'Array') return `${SEVERAL in key ? '…' : ''}[${Array.from(key, inner).join()}]`;
  if (kind === 'Map' || kind === 'Set') return kind + inner([...key]);
  if (kind === 'Date' && types.isDate(key)) return `Date(${key.getTime()})`;
  if (key instanceof URL) return `URL${inner(key.href)}`;
  if (types.isUint8Array(key)) return `Bytes(${Buffer.from(key).toString('base64')})`;
  // Fastify's parsed queries and parameters inherit from an empty object that has no constructor.
  const isPlain =
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && (kind === 'Object' || Reflect.ownKeys(prototype).length === 0));
  if (!isPlain) throw new Error(`it holds an instance of ${kind || 'a class'}`);
  if (Object.getOwnPropertySymbols(key).length > 0) throw new Error('it holds a symbol');
  return `{${Object.getOwnPropertyNames(key)
    .sort()
    .map((name) => `${inner(name)}:${inner(key[name])}`)
    .join()}}`;
}
