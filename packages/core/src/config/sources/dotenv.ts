import { VernalError } from '../../problems/problem.js';
import { library } from '../../resources/libraries.js';
import { Source } from '../source.js';

const SKIPPED = /[^\S\n]*(?:#.*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
const QUOTED = /(['"`])(?:\\\1|(?!\1)[^])*\1(?=[^\S\n]*(?:#.*)?(?:\n|$))/y;
const REST_OF_LINE = /[^\n]*/y;

/** Reads a `.env` file statement by statement, because dotenv gives no line numbers and skips what it cannot read. */
export function readDotenv(text: string, name: string): Source {
  const { parse } = library<typeof import('dotenv')>('dotenv');
  const source = new Source(name, { isVariables: true, isLiteral: true, isShared: true });
  let at = 0;
  let line = 1;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    line += (match?.[0].split('\n').length ?? 1) - 1;
    return match;
  };

  while (at < text.length) {
    if (take(SKIPPED)) continue;
    const origin = `${name}:${line}`;
    const refuse = (what: string, action: string): never => {
      throw new VernalError({ description: `${origin} ${what}.`, action });
    };
    const start = take(NAME) ?? refuse('is not of the form NAME=value', 'Fix the line, or start it with #.');
    const variable = start[1]!;
    const quoted = take(QUOTED)?.[0];
    const rest = take(REST_OF_LINE)![0];
    if (/^['"`]/.test(rest)) refuse(`opens a quote for ${variable} that does not end its value`, 'Close the quote.');

    // dotenv would cut `a#b` short. As in a shell, a comment needs a space before it.
    const plain = /\s$/.test(start[0]) && rest.startsWith('#') ? '' : rest.split(/\s#/)[0]!.trim();
    const earlier = source.variables.get(variable);
    if (earlier) source.warnings.push(`${origin} sets ${variable} again, which hides ${earlier.origin}.`);
    source.setVariable(variable, quoted ? parse(`value=${quoted}`).value! : plain, origin);
  }
  return source;
}
