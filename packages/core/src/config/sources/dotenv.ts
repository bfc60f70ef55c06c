import { VernalError } from '../../problems/problem.js';
import { Source } from '../source.js';

const SKIPPED = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))[^\S\n]*/y;
const ENDS_VALUE = /[^\S\n]*(?:#|\n|$)/y;
const REST_OF_LINE = /[^\n]*/y;

/** Reads what the dotenv package reads. That gives no line numbers, and skips what it cannot read. */
export function readDotenv(text: string, name: string): Source {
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
    const quoted = quotedAt(text, at);
    at += quoted?.length ?? 0;
    line += (quoted?.split('\n').length ?? 1) - 1;
    const rest = take(REST_OF_LINE)![0];
    if (/^['"`]/.test(rest)) refuse(`opens a quote for ${variable} that does not end its value`, 'Close the quote.');

    // dotenv would cut `a#b` short. As in a shell, a comment needs a space before it.
    const plain = /\s$/.test(start[0]) && rest.startsWith('#') ? '' : rest.split(/\s#/)[0]!.trim();
    const earlier = source.variables.get(variable);
    if (earlier) source.warnings.push(`${origin} sets ${variable} again, which hides ${earlier.origin}.`);
    source.setVariable(variable, quoted ? unquote(quoted) : plain, origin);
  }
  return source;
}

/** The quoted value that starts here and ends its line. A backslash keeps a quote from closing it, if a later one does. */
function quotedAt(text: string, start: number): string | undefined {
  const quote = text[start]!;
  let end = -1;
  for (
    let at = /['"`]/.test(quote ?? '') ? text.indexOf(quote, start + 1) : -1;
    at >= 0;
    at = text.indexOf(quote, at + 1)
  ) {
    ENDS_VALUE.lastIndex = at + 1;
    if (ENDS_VALUE.test(text)) end = at;
    if (text[at - 1] !== '\\') break;
  }
  return end < 0 ? undefined : text.slice(start, end + 1);
}

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  return quoted.startsWith('"') ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner;
}
