import { loadLibrary } from '../resources/libraries.js';

export const MAX_PLACEHOLDER_DEPTH = 500;
export const MAX_EXPANDED_LENGTH = 16 * 1024 * 1024;

/** A `${key}` or `${key:fallback}` within a text. Both parts may hold further placeholders. */
export interface Placeholder {
  readonly key: string;
  readonly fallback: string | undefined;
  /** The offset just after the closing brace. */
  readonly end: number;
}

/** Reads the placeholder whose `${` stands at `start`; `undefined` if it is never closed. */
export function readPlaceholder(text: string, start: number): Placeholder | undefined {
  let depth = 0;
  let colon = -1;
  for (let at = start + 1; at < text.length; at++) {
    const character = text[at];
    if (character === '{') depth++;
    else if (character === ':' && depth === 1 && colon < 0) colon = at;
    else if (character === '}' && --depth === 0) {
      const key = text.slice(start + 2, colon < 0 ? at : colon);
      return { key, fallback: colon < 0 ? undefined : text.slice(colon + 1, at), end: at + 1 };
    }
  }
  return undefined;
}

/** The text from `from` up to the `${` or `#{` at `start`. There, two backslashes stand for one, and a last one escapes it. */
export function textBefore(text: string, from: number, start: number): { before: string; isEscaped: boolean } {
  let count = 0;
  while (start - count > from && text[start - count - 1] === '\\') count++;
  return { before: text.slice(from, start - Math.ceil(count / 2)), isEscaped: count % 2 === 1 };
}

/** The value of `random.uuid`, `random.value`, `random.int`, `random.long`, `random.int(10)` or `random.int[5,10]`. */
export function randomValue(key: string): string | undefined {
  if (key === 'random.uuid')
    return loadLibrary<typeof import('node:crypto')>('node:crypto', import.meta.url).randomUUID();
  if (key === 'random.value')
    return loadLibrary<typeof import('node:crypto')>('node:crypto', import.meta.url)
      .randomBytes(16)
      .toString('hex');
  const match = /^random\.(int|long)(?:[([]\s*(?:(-?\d{1,14})\s*,\s*)?(-?\d{1,14})\s*[)\]])?$/.exec(key);
  if (match === null) return undefined;
  const low = Number(match[2] ?? 0);
  const high = Number(match[3] ?? (match[1] === 'int' ? 2 ** 31 : 2 ** 48 - 1));
  return low < high
    ? String(loadLibrary<typeof import('node:crypto')>('node:crypto', import.meta.url).randomInt(low, high))
    : undefined;
}
