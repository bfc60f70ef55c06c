import { exactInteger, isStructure, timeOf } from './conversions.js';

type Reader = (stored: any) => unknown;

/** The other drivers take booleans, dates and objects, so code that runs on them must run here too. */
export function toSqlite(value: unknown, isPortable: boolean): unknown {
  // better-sqlite3 binds every number as a real one.
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== 'object') return value;
  // In the form of `current_timestamp`, since SQLite compares times as text.
  if (value instanceof Date)
    return isPortable
      ? value
          .toISOString()
          .replace('T', ' ')
          .replace(/(\.000)?Z$/, '')
      : value.toISOString();
  return isStructure(value) || (isPortable && Array.isArray(value)) ? JSON.stringify(value) : value;
}

export const readPlain: Reader = (stored) => (typeof stored === 'bigint' ? exactInteger(stored) : stored);

const readers = new Map<string | null, Reader>();

/** How `portable` reads a column of a declared type. What does not fit the type is given as it is stored. */
export function portableReader(declared: string | null): Reader {
  return readers.get(declared) ?? readers.set(declared, readerOf(declared?.toLowerCase() ?? '')).get(declared)!;
}

function readerOf(type: string): Reader {
  const scale = /^(?:decimal|numeric)\b(?:\s*(\()\s*\d+\s*(?:,\s*(\d{1,2}))?)?/.exec(type);
  if (scale) return (stored) => decimalOf(stored, scale[1] ? Number(scale[2] ?? 0) : undefined);
  if (/^bool(ean)?$/.test(type)) return (stored) => BOOLEANS.get(String(stored).toLowerCase()) ?? readPlain(stored);
  if (/^jsonb?$/.test(type)) return (stored) => (typeof stored === 'string' ? jsonOf(stored) : readPlain(stored));
  if (/^(timestamp|datetime)/.test(type)) return (stored) => momentOf(stored) ?? readPlain(stored);
  if (type !== 'date') return readPlain;
  return (stored) =>
    (typeof stored === 'string' ? timeOf(stored) && stored : momentOf(stored)?.toISOString())?.slice(0, 10) ??
    readPlain(stored);
}

const BOOLEANS = new Map(Object.entries({ 1: true, true: true, t: true, 0: false, false: false, f: false }));

const formats = new Map<number, Intl.NumberFormat>();

function decimalOf(stored: unknown, scale: number | undefined): unknown {
  if (typeof stored === 'bigint') return scale ? `${stored}.${'0'.repeat(scale)}` : String(stored);
  if (typeof stored !== 'number') return stored;
  if (scale === undefined) return String(stored);
  // As the servers do, this rounds the decimal digits that were written, and not the binary fraction that was stored.
  const digits = {
    minimumFractionDigits: Math.min(scale, 20),
    maximumFractionDigits: Math.min(scale, 20),
    useGrouping: false,
  };
  const format = formats.get(scale) ?? formats.set(scale, new Intl.NumberFormat('en', digits)).get(scale)!;
  return format.format(stored).replace(/^-(?=[0.]+$)/, '');
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** `unixepoch()` stores seconds, and Prisma and `Date.now()` milliseconds. They would meet only in the year 5138. */
function momentOf(stored: unknown): Date | undefined {
  if (typeof stored === 'string') return timeOf(stored);
  if (typeof stored !== 'bigint') return undefined;
  const count = Number(stored);
  return Math.abs(count) > 8.64e15 ? undefined : new Date(Math.abs(count) < 1e11 ? count * 1000 : count);
}
