import { didYouMean } from './suggest.js';

/** Leaves out each unknown option, with a warning. It is no error, since TypeScript lets an object have further keys. */
export function knownOptions<T extends object>(subject: string, options: T, known: readonly (keyof T & string)[]): T {
  for (const key of Object.keys(options)) {
    if (known.some((each) => each === key)) continue;
    const hint = didYouMean(key, known) || ` It takes ${known.join(', ')}.`;
    process.emitWarning(`${subject} has no option ${key}, and ignores it.${hint}`, 'VernalWarning');
  }
  return Object.fromEntries(known.filter((key) => key in options).map((key) => [key, options[key]])) as T;
}
