import { Refusal, toNumber } from '../config/scalars.js';
import { readPlaceholder, textBefore } from '../config/placeholders.js';
import { ExpressionFault, MAX_LENGTH } from './limits.js';

export type Literal = string | number | boolean | null;

export type Token =
  | { readonly kind: 'literal'; readonly value: Literal; readonly offset: number }
  | { readonly kind: 'word' | 'sign' | 'end'; readonly text: string; readonly offset: number };

/** Gives the value of one whole `${…}`. */
export type Resolve = (placeholder: string) => string;

const SPACE = /\s*/y;
const NUMBER = /(0x[\da-f]+)l?|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)[lfd]?/iy;
const WORD = /[\p{L}_][\p{L}\p{N}_$]*/uy;
const SIGN = /[?!^$]\[|\?\.|\?:|[=!<>]=|&&|\|\||[-+*/%^<>!?:.,()[\]{}@#]/y;

/**
 * Splits an expression into tokens. An embedded one, inside `#{…}`, ends at its closing brace.
 * A placeholder becomes one literal here, so no property's value is ever read as syntax.
 */
export function tokenize(text: string, start: number, isEmbedded: boolean, resolve: Resolve): Token[] {
  const tokens: Token[] = [];
  let at = start;
  let braces = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    at += match?.[0].length ?? 0;
    return match;
  };
  const placeholder = (): { value: string; isFallback: boolean } => {
    const found = readPlaceholder(text, at);
    if (!found) throw new ExpressionFault('a ${ is never closed', at);
    const value = resolve(text.slice(at, found.end));
    at = found.end;
    return { value, isFallback: value === found.fallback };
  };
  const quoted = (quote: string): string => {
    const offset = at++;
    let value = '';
    while (text[at] !== quote || text[at + 1] === quote) {
      if (at >= text.length || at - start > MAX_LENGTH) return tooLongOr('a quote is never closed', offset);
      let opening = at;
      while (text[opening] === '\\') opening++;
      if (opening > at && text.startsWith('${', opening)) {
        const { before, isEscaped } = textBefore(text, at, opening);
        value += before + (isEscaped ? '${' : '');
        at = opening + (isEscaped ? 2 : 0);
      } else if (opening > at) value += text.slice(at, (at = opening));
      else if (text.startsWith('${', at)) value += placeholder().value;
      else {
        value += text[at];
        at += text[at] === quote ? 2 : 1;
      }
    }
    at++;
    return value;
  };
  const tooLongOr = (message: string, offset: number): never => {
    throw new ExpressionFault(
      at - start > MAX_LENGTH ? `it is longer than the limit of ${MAX_LENGTH} characters` : message,
      offset,
    );
  };

  for (take(SPACE); ; take(SPACE)) {
    const offset = at;
    const character = text[at];
    if (at - start > MAX_LENGTH || (character === undefined && isEmbedded)) tooLongOr('its #{ is never closed', start);
    if (character === undefined || (character === '}' && isEmbedded && braces === 0)) break;

    let match: RegExpExecArray | null;
    if (character === "'" || character === '"') tokens.push({ kind: 'literal', value: quoted(character), offset });
    else if (text.startsWith('${', at)) tokens.push({ kind: 'literal', value: typed(placeholder()), offset });
    else if ((match = take(NUMBER)))
      tokens.push({ kind: 'literal', value: number(match[1] ?? match[2]!, offset), offset });
    else if ((match = take(WORD))) tokens.push({ kind: 'word', text: match[0], offset });
    else if ((match = take(SIGN))) {
      braces += Number(match[0] === '{') - Number(match[0] === '}');
      tokens.push({ kind: 'sign', text: match[0], offset });
    } else
      throw new ExpressionFault(
        character === '=' ? 'it cannot assign; == compares' : `${character} has no meaning here`,
        at,
      );
  }
  tokens.push({ kind: 'end', text: 'the end', offset: at });
  return tokens;
}

function number(text: string, offset: number): number {
  const value = toNumber(text);
  if (value instanceof Refusal) throw new ExpressionFault(`${text} is not ${value.expected}`, offset);
  return value;
}

/** A value that reads as a number or a boolean is one; `007` and a too-long integer stay text. */
function typed({ value, isFallback }: { value: string; isFallback: boolean }): Literal {
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  if (isFallback && /^'[^']*'$/.test(value)) return value.slice(1, -1);
  if (isFallback && value === 'null') return null;
  const parsed = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value) ? toNumber(value) : undefined;
  return typeof parsed === 'number' ? parsed : value;
}
