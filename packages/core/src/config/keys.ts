/** One step of a key: a name, or an index into a list. */
export type Segment = string | number;

const STEP = /(?:^|\.)([^.[\]]+)|\[(\d{1,15})\]|(?<=^|[\w\].])\.?\[([^[\]]+)\]/y;

/** Splits `a.b[0].c`. Brackets keep a name whole, as in `hosts[example.org]`; an irregular key is one name. */
export function parseKey(key: string): Segment[] {
  const segments: Segment[] = [];
  for (let at = 0; at < key.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const match = STEP.exec(key);
    if (match === null || key.startsWith('.')) return [key];
    segments.push(match[2] === undefined ? (match[1] ?? match[3]!) : Number(match[2]));
  }
  return segments;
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
