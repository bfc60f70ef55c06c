import { parse, stringify } from 'devalue';

/** The stored form, as JSON, the same in every database. */
export interface StoredJob {
  readonly version: number;
  /** The data as it was given, in devalue's format. */
  readonly data: string;
  /** How many attempts have failed. */
  readonly failures: number;
  readonly carried?: Record<string, string>;
}

const VERSION = 1;
// devalue would store the whole pool that a Buffer is cut from.
const REDUCERS = { Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')] };
const REVIVERS = { Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64') };
const LONE_SURROGATE = /\p{Cs}/gu;

export function toStored(data: unknown, carried: StoredJob['carried']): StoredJob {
  // PostgreSQL's JSON refuses half a character.
  const text = stringify(data, REDUCERS).replace(LONE_SURROGATE, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  return { version: VERSION, data: text, failures: 0, carried };
}

export function dataOf(stored: StoredJob): unknown {
  if (stored?.version === VERSION) return parse(stored.data, REVIVERS);
  throw new Error(`The job is stored in version ${stored?.version}, but this release reads version ${VERSION}.`);
}
