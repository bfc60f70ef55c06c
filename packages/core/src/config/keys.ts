/** One step of a key: a name, or an index into a list. */
export type Segment = string | number;

const PIECE = /([^.[\]]*)((?:\[[^[\]]+\])*)(?=\.|$)/y;
const ENDS_WITH_SIGN = /[^\p{L}\p{N}_]$/u;

/**
 * Splits `a.b[0].c`. Brackets keep a name whole, as in `hosts[example.org]`; elsewhere they are part of it, as in
 * `/books/[id]`. `ends` counts the segments up to each point where brackets begin or end.
 */
export function splitKey(key: string): { segments: Segment[]; ends: number[] } {
  const [segments, ends]: [Segment[], number[]] = [[], []];
  for (let at = 0; at <= key.length; at++) {
    PIECE.lastIndex = at;
    const [piece, name, brackets] = PIECE.exec(key) ?? [];
    if (piece === undefined || (brackets && ENDS_WITH_SIGN.test(name!) && !/^\[\d+\]/.test(brackets))) {
      const dot = key.indexOf('.', at);
      segments.push(key.slice(at, (at = dot < 0 ? key.length : dot)));
      continue;
    }
    if (name || !brackets) segments.push(name!);
    if (brackets) ends.push(segments.length);
    for (const inner of brackets ? brackets.slice(1, -1).split('][') : [])
      ends.push(segments.push(/^(0|[1-9]\d{0,14})$/.test(inner) ? Number(inner) : inner));
    at += piece.length;
  }
  return { segments, ends };
}

export function parseKey(key: string): Segment[] {
  return key === '' ? [] : splitKey(key).segments;
}

export function appendKey(key: string, segment: Segment): string {
  if (typeof segment === 'number' || /[.[\]]/.test(segment)) return `${key}[${segment}]`;
  return key === '' ? segment : `${key}.${segment}`;
}

/** The form in which kebab, camel and snake spellings are equal. */
export function canonical(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '') || name;
}

export function kebab(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** The environment variable that sets a key. */
export function variableFor(key: string): string {
  return parseKey(key).join('_').replace(/\W/g, '_').toUpperCase();
}

export function isIndex(name: string): boolean {
  return /^\d{1,15}$/.test(name);
}
