import { Refusal, toNumber } from '../config/scalars.js';
import { ExpressionFault } from './limits.js';
import { kindOf, toTruth } from './values.js';

/** What `T(…)` gives: a fixed set of constants and functions. */
export class StaticType {
  constructor(
    readonly members: Readonly<Record<string, unknown>>,
    readonly holds: (value: unknown) => boolean = () => false,
  ) {}
}

function parseNumber(text: unknown, mustBeWhole = false): number {
  const value = typeof text === 'string' ? toNumber(text) : text;
  if (typeof value === 'number' && (!mustBeWhole || Number.isInteger(value))) return value;
  throw new ExpressionFault(
    `${kindOf(text)} cannot be read as ${value instanceof Refusal ? value.expected : 'a whole number'}`,
  );
}

function numeric(name: string): unknown {
  const member = Math[name as keyof Math];
  if (typeof member !== 'function') return member;
  return (...args: unknown[]): number => {
    if (args.length < Math.min(member.length, 1)) throw new ExpressionFault(`${name} needs an argument`);
    return Reflect.apply(
      member,
      Math,
      args.map((arg) => parseNumber(arg)),
    );
  };
}

const parseWhole = (text: unknown): number => parseNumber(text, true);
const parseAny = (text: unknown): number => parseNumber(text);
const whole = (bound: number): StaticType =>
  new StaticType(
    {
      MAX_VALUE: bound,
      MIN_VALUE: -bound - Number(bound < 2 ** 31),
      parseInt: parseWhole,
      parseLong: parseWhole,
      valueOf: parseWhole,
    },
    Number.isInteger,
  );
const decimal = new StaticType(
  {
    MAX_VALUE: Number.MAX_VALUE,
    MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
    isInteger: Number.isInteger,
    parseInt: parseWhole,
    parseFloat: parseAny,
    parseDouble: parseAny,
    valueOf: parseAny,
  },
  (value) => typeof value === 'number',
);

const TYPES = new Map<string, StaticType>([
  ['Math', new StaticType(Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, numeric(name)])))],
  ['Integer', whole(2 ** 31 - 1)],
  ['Long', whole(Number.MAX_SAFE_INTEGER)],
  ['Double', decimal],
  ['Number', decimal],
  [
    'Boolean',
    new StaticType(
      { TRUE: true, FALSE: false, parseBoolean: toTruth, valueOf: toTruth },
      (value) => typeof value === 'boolean',
    ),
  ],
  [
    'String',
    new StaticType(
      { valueOf: (value: unknown) => (typeof value === 'object' ? kindOf(value) : String(value as string)) },
      (value) => typeof value === 'string',
    ),
  ],
  ['Date', new StaticType({ now: () => Date.now() }, (value) => value instanceof Date)],
  ['System', new StaticType({ currentTimeMillis: () => Date.now() })],
  ['UUID', new StaticType({ randomUUID: () => crypto.randomUUID() })],
]);

export function typeNamed(name: string, offset?: number): StaticType {
  const type = TYPES.get(name.replace(/^java\.(lang|util)\./, ''));
  if (type) return type;
  throw new ExpressionFault(`T(${name}) is not among the types: ${[...TYPES.keys()].join(', ')}`, offset);
}
