import { parse, stringify } from 'devalue';

const KEPT_WHOLE = new Set(['Array', 'Date', 'Map', 'Set', 'RegExp']);
const LONE_SURROGATE = /\p{Cs}/gu;
const REVIVERS = { Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64') };
const REDUCERS = {
  // devalue would store the whole pool that a Buffer is cut from.
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
  // It would also turn a subclass of a built-in class into that class.
  Subclass(value: any) {
    const base = Object.prototype.toString.call(value).slice(8, -1);
    if (KEPT_WHOLE.has(base) && value.constructor?.name !== base) throw new Error('Cannot stringify a subclass');
  },
};

/** `user` is for the error. */
export function encode(value: unknown, user: string): string {
  try {
    // Half a character would not survive UTF-8.
    return stringify(value, REDUCERS).replace(LONE_SURROGATE, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  } catch (error) {
    // devalue's error holds the value, so it must not reach a log as a cause.
    const { path = '', value: part, message } = error as Error & { path?: string; value?: object };
    const why = message.endsWith('non-POJOs')
      ? `an instance of ${part?.constructor?.name}`
      : message.replace('Cannot stringify ', '');
    // oxlint-disable-next-line preserve-caught-error
    throw new TypeError(
      `The value of ${user} cannot be cached, since result${path} cannot be copied (${why}). Return plain data.`,
    );
  }
}

export const decode = (text: string): any => parse(text, REVIVERS);
