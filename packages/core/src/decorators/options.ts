import { didYouMean } from '../problems/suggest.js';

/** Refuses an option that the decorator does not know, since JavaScript callers get no compile error. */
export function checkOptions(decorator: string, options: object, known: ReadonlySet<string>): void {
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new TypeError(`@${decorator}() takes a name or an object with ${[...known].join(', ')}.`);
  }
  for (const key in options) {
    if (!known.has(key)) throw new TypeError(`@${decorator}() has no option ${key}.${didYouMean(key, known)}`);
  }
}
