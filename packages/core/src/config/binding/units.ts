import { z } from 'zod';

const SECOND = 1000;
const MILLISECONDS = new Map(
  Object.entries({
    ns: 1e-6,
    us: 1e-3,
    ms: 1,
    s: SECOND,
    m: 60 * SECOND,
    h: 3600 * SECOND,
    d: 86_400 * SECOND,
    w: 604_800 * SECOND,
  }),
);
const AMOUNT = String.raw`\d{1,16}(?:\.\d{1,9})?`;
const BARE = new RegExp(`^${AMOUNT}$`);
const SIGNED = `[+-]?${AMOUNT}`;
const PART = new RegExp(String.raw`(${SIGNED})\s*([a-z]+)\s*`, 'gy');
// Without years and months, which have no fixed length: there `M` before `T` would be misread as minutes.
const ISO = new RegExp(`^p(?:${SIGNED}w)?(?:${SIGNED}d)?(?:t(?:${SIGNED}h)?(?:${SIGNED}m)?(?:${SIGNED}s)?)?$`);

function milliseconds(text: string): number {
  if (/^[+-][\dp]/.test(text)) return (text.startsWith('-') ? -1 : 1) * unsigned(text.slice(1)) + 0;
  return unsigned(text);
}

function unsigned(text: string): number {
  if (BARE.test(text)) return Number(text);
  if (!ISO.test(text) && /[+-]/.test(text)) return NaN;
  const parts = ISO.test(text) ? text.replace(/[pt]/g, '') : text;
  let [total, read] = [0, 0];
  for (const [part, amount, unit] of parts.matchAll(PART)) {
    total += Number(amount) * (MILLISECONDS.get(unit!) ?? NaN);
    read += part.length;
  }
  // Rounding at the nanosecond keeps 1.1s from becoming 1100.0000000000002.
  return read > 0 && read === parts.length ? Number(total.toFixed(6)) : NaN;
}

function bytes(text: string): number {
  const [, amount, unit = ''] = new RegExp(String.raw`^(${AMOUNT})\s*(?:([kmgt])i?b|b)?$`).exec(text) ?? [];
  return Math.round(Number(amount) * 1024 ** (unit ? 'kmgt'.indexOf(unit) + 1 : 0));
}

function quantity(
  format: string,
  expected: string,
  read: (text: string) => number,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): z.ZodType<number, string | number> {
  return z
    .union([z.string(), z.number()])
    .meta({ format })
    .transform((input, context) => {
      const amount = typeof input === 'number' ? input : read(input.trim().toLowerCase());
      if (amount >= least && amount <= most) return amount;
      context.addIssue({ code: 'custom', message: `expected ${expected}` });
      return z.NEVER;
    });
}

/** A schema for a time span in milliseconds. It reads `500ms`, `5s`, `1h30m`, `-2d`, `PT5S` and bare milliseconds. */
export function duration({
  min = -Number.MAX_SAFE_INTEGER,
  max = Number.MAX_SAFE_INTEGER,
}: { readonly min?: number; readonly max?: number } = {}): z.ZodType<number, string | number> {
  const bounds =
    (min > -Number.MAX_SAFE_INTEGER ? `, of at least ${min}ms` : '') +
    (max < Number.MAX_SAFE_INTEGER ? `, up to ${max}ms` : '');
  return quantity('vernal-duration', `a duration such as 500ms, 5s, 1h30m or PT5S${bounds}`, milliseconds, min, max);
}

/** A schema for a size in bytes. It reads `512B`, `64KB`, `10MB`, `1GB` and bare bytes; 1KB is 1,024 bytes. */
export function dataSize(): z.ZodType<number, string | number> {
  return quantity('vernal-data-size', 'a size such as 512B, 64KB or 10MB', bytes, 0);
}
