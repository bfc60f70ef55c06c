// What an expression may read and call. No function or prototype is ever handed to it as a value.
import { Environment } from '../config/environment.js';
import { isThenable } from '../problems/endless.js';
import { type Budget, checkSize, ExpressionFault } from './limits.js';
import { StaticType } from './types.js';
import { areEqual, isPlainObject, kindOf, toText } from './values.js';

const OUT_OF_REACH = /^(constructor|prototype|__.*__)$/;

const NATIVE = {
  string:
    'at charAt charCodeAt concat endsWith includes indexOf lastIndexOf localeCompare padEnd padStart repeat slice split startsWith substring toLowerCase toUpperCase trim trimEnd trimStart'.split(
      ' ',
    ),
  number: ['toFixed', 'toPrecision', 'toString'],
  list: ['at', 'concat', 'includes', 'indexOf', 'lastIndexOf', 'slice', 'toReversed'],
};

export function readProperty(target: unknown, name: string): unknown {
  if (target instanceof Map && target.has(name)) return data(target.get(name), name);
  const holder = holderOf(target, name);
  if (holder !== undefined) return data(holder[name], name);
  // As in Java, `port` is also read by `getPort()`, and `open` by `isOpen()`.
  for (const key of ['get', 'is'].map((prefix) => prefix + name.charAt(0).toUpperCase() + name.slice(1))) {
    const getter = holderOf(target, key)?.[key];
    if (typeof getter === 'function' && getter.length === 0) return settled(getter.call(target), name);
  }
  throw new ExpressionFault(`${kindOf(target)} has no property ${name}`);
}

export function readIndex(target: unknown, index: unknown): unknown {
  if (Array.isArray(target) || typeof target === 'string') {
    if (Number.isInteger(index) && (index as number) in Object(target))
      return data(target[index as number], 'the item');
    throw new ExpressionFault(`the index is not a whole number from 0 to ${target.length - 1}`);
  }
  if (target instanceof Map) return data(target.get(index), 'the value');
  if (typeof index !== 'string' && typeof index !== 'number')
    throw new ExpressionFault(`${kindOf(index)} is not a key`);
  if (target instanceof Environment) return target.getProperty(String(index)) ?? null;
  const isMissing = isPlainObject(target) && holderOf(target, String(index)) === undefined;
  return isMissing ? null : readProperty(target, String(index));
}

export function callMethod(target: unknown, name: string, args: unknown[], budget: Budget): unknown {
  const holder = holderOf(target, name);
  const method = holder?.[name];
  const allowed = Array.isArray(target) ? NATIVE.list : NATIVE[typeof target as 'string' | 'number'];
  const isOpen = typeof method === 'function' && (allowed ? allowed.includes(name) : typeof target === 'object');
  // JavaScript would turn a list or object into text itself, past every limit.
  const plain =
    allowed && !Array.isArray(target) ? args.map((arg) => (typeof arg === 'object' ? toText(arg, budget) : arg)) : args;
  if (isOpen && typeof target === 'string' && /^(repeat|pad)/.test(name)) {
    checkSize(Number(plain[0]) * (name === 'repeat' ? target.length : 1));
  }
  if (
    isOpen &&
    Array.isArray(target) &&
    args.slice(/^(at|slice)$/.test(name) ? 0 : 1).some(Array.isArray) &&
    name !== 'concat'
  ) {
    throw new ExpressionFault(`${name} takes a number, not a list`);
  }
  const result = isOpen ? Reflect.apply(method, target, plain) : javaMethod(target, name, args, budget);
  if (typeof result === 'string' || Array.isArray(result)) {
    checkSize(result.length);
    budget.spend(result.length / 100);
  }
  return settled(result, name);
}

function settled(result: unknown, name: string): unknown {
  if (!isThenable(result)) return data(result, `the result of ${name}`);
  if (result instanceof Promise) result.catch(() => undefined);
  throw new ExpressionFault(`${name} is asynchronous, and an expression cannot wait`);
}

/** The methods that expressions written for Spring use, and those whose JavaScript form needs a guard. */
function javaMethod(target: unknown, name: string, args: unknown[], budget: Budget): unknown {
  const [first, second] = args;
  const text = (value: unknown): string => toText(value, budget);
  const items = typeof target === 'string' || Array.isArray(target) ? target : entriesOf(target);
  if (name === 'equals') return areEqual(target, first, budget);
  if (name === 'toString') return text(target);
  if (items && (name === 'size' || name === 'length')) return items.length;
  if (items && name === 'isEmpty') return items.length === 0;
  if (items && name === 'get') return readIndex(target, first);
  if (typeof target === 'string') {
    if (name === 'contains') return target.includes(text(first));
    if (name === 'isBlank') return target.trim() === '';
    if (name === 'equalsIgnoreCase') return target.toLowerCase() === text(first).toLowerCase();
    // Java's `replace` replaces every occurrence, and gives `$` no meaning.
    if (name === 'replace' || name === 'replaceAll') return toText(target.split(text(first)), budget, text(second));
  } else if (Array.isArray(target)) {
    if (name === 'contains') return target.some((item) => areEqual(item, first, budget));
    if (name === 'join') return toText(target, budget, text(first ?? ','));
  } else if (items && name === 'containsKey') return entriesOf(target)!.some(({ key }) => key === first);
  const [, initial = '', rest] = /^(?:get|is)([A-Z])(.*)$/.exec(name) ?? [];
  const property = initial.toLowerCase() + rest;
  if (initial && args.length === 0 && holderOf(target, property)) return readProperty(target, property);
  throw new ExpressionFault(`${kindOf(target)} has no method ${name}`);
}

/** The entries of a map or plain object, as selection and projection see them. */
export function entriesOf(target: unknown): { key: unknown; value: unknown }[] | undefined {
  const pairs = target instanceof Map ? [...target] : isPlainObject(target) ? Object.entries(target) : undefined;
  return pairs?.map(([key, value]) => ({ key, value }));
}

function holderOf(target: unknown, name: string): Record<string, unknown> | undefined {
  if (target === null) throw new ExpressionFault(`${name} cannot be read from null; ?. allows for that`);
  if (OUT_OF_REACH.test(name)) throw new ExpressionFault(`${name} is out of reach`);
  if (typeof target === 'function') return undefined;
  const holder = (target instanceof StaticType ? target.members : Object(target)) as Record<string, unknown>;
  const isInherited = !Object.hasOwn(holder, name) && holder[name] === Reflect.get(Object.prototype, name);
  return name in holder && !(isInherited && name in Object.prototype) ? holder : undefined;
}

function data(value: unknown, name: string): unknown {
  if (typeof value === 'function') throw new ExpressionFault(`${name} is a function, which can be called but not read`);
  return value ?? null;
}
