// An entry is `1|owner|value`: the version of this format, the method that alone may read it, if any, and devalue's text.
const VERSION = '1|';

export const entryOf = (owner: string, value: string): string => `${VERSION}${owner}|${value}`;

/** The value's text, if the entry is of this version and not another method's. */
export function valueIn(entry: string, owner: string): string | undefined {
  const end = entry.indexOf('|', VERSION.length);
  if (end < 0 || !entry.startsWith(VERSION)) return undefined;
  return owner === '' || end === VERSION.length || entry.slice(VERSION.length, end) === owner
    ? entry.slice(end + 1)
    : undefined;
}
