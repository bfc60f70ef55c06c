// Finds secrets by their surroundings. The text may come from a stranger, so each pattern reads it in one pass: a
// lookbehind keeps it from starting again in the middle of a word.
import { isSecretKey } from './names.js';

export type Span = readonly [start: number, end: number];

// Most texts in a log have none of this. A name has a letter, which an address and its port lack.
const ANY_SHAPE = /[=@]|(?<!\d\.\d{1,3}):|Bearer |Basic |eyJ|PRIVATE KEY/;
const URL_START = /(?<![a-z\d+.-])[a-z][a-z\d+.-]*:\/\//gi;
const URL_END = /\s|[,;=("'<[|][a-z][a-z\d+.:-]{1,30}:\/\//gi;
const NAMED = /(?<![\w.-])([\w.-]+)(\\?["'])?( ?= ?|: ?)(\\?["'])?/g;
const BARE_VALUE = /(?:(?:Bearer|Basic) )?[^\s&;"']*/y;
const BARE_NUMBER = /-?\d*/y;
const TOKEN = /(?<=\b(?:Bearer|Basic) )[\w.~+/=-]{16,}|(?<![\w.-])eyJ[\w-]+\.[\w-]+\.[\w-]+/g;
const PEM = /-----(BEGIN|END) [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----/g;

export function secretSpans(text: string): Span[] {
  const spans: Span[] = [];
  if (!ANY_SHAPE.test(text)) return spans;
  if (text.includes('://') && text.includes('@')) inUrls(text, spans);
  if (/[=:]/.test(text)) afterNames(text, spans);
  if (/Bearer |Basic |eyJ/.test(text))
    for (const { 0: token, index } of text.matchAll(TOKEN)) spans.push([index, index + token.length]);
  if (text.includes('PRIVATE KEY')) inPem(text, spans);
  return spans;
}

function inUrls(text: string, spans: Span[]): void {
  URL_START.lastIndex = 0;
  for (let match; (match = URL_START.exec(text));) {
    const start = (URL_END.lastIndex = URL_START.lastIndex);
    const end = (URL_START.lastIndex = URL_END.exec(text)?.index ?? text.length);
    const rest = text.slice(start, end);
    // Up to the last `@`, since people paste passwords unescaped.
    const login = rest.slice(0, Math.max(0, rest.lastIndexOf('@')));
    const [, user = '', password] = /^([^:/]*)(?::(.*))?$/s.exec(login) ?? [];
    // A port followed by a path is no password.
    if (password !== undefined && /^\d{1,5}\/[^@]*[/?=]/.test(password)) continue;
    if (password) spans.push([start + user.length + 1, start + login.length]);
    const isToken =
      (!password || password === 'x-oauth-basic') &&
      (user.length >= 16 || /^(\w+\+)?(http|ws|redis)s?:/i.test(match[0]));
    if (isToken && user && !/[?#]/.test(user)) spans.push([start, start + user.length]);
  }
}

/** `password=x`, `?api-key=x`, and with quotes also `"token": "x"`. Prose such as `password: too short` is left. */
function afterNames(text: string, spans: Span[]): void {
  NAMED.lastIndex = 0;
  for (let match; (match = NAMED.exec(text));) {
    const [, name, nameQuote, sign, quote] = match;
    const isInQuery = /^(key|sig|signature|x-amz-signature)$/i.test(name!) && /[?&]/.test(text[match.index - 1] ?? '');
    if (!(isInQuery || /^pwd$/i.test(name!) || isSecretKey(name!))) continue;
    const start = NAMED.lastIndex;
    const closing = quote ? endOfQuoted(text, start, quote) : -1;
    const bare = sign === '=' || quote ? BARE_VALUE : nameQuote ? BARE_NUMBER : undefined;
    if (bare) bare.lastIndex = start;
    const end = closing >= 0 ? closing : start + (bare?.exec(text)![0].length ?? 0);
    // After `=`, the quotes go with the value.
    const margin = closing >= 0 && sign === '=' ? quote!.length : 0;
    if (end > start) spans.push([start - margin, end + margin]);
    NAMED.lastIndex = end;
  }
}

function endOfQuoted(text: string, start: number, quote: string): number {
  let at = text.indexOf(quote, start);
  while (at > 0 && text[at - 1] === '\\' && text[at - 2] !== '\\') at = text.indexOf(quote, at + 1);
  return at < 0 ? text.length : at;
}

function inPem(text: string, spans: Span[]): void {
  let start: number | undefined;
  for (const { 0: line, 1: kind, index } of text.matchAll(PEM)) {
    if (kind === 'BEGIN') start ??= index;
    else if (start !== undefined) spans.push([start, index + line.length]);
    if (kind === 'END') start = undefined;
  }
  if (start !== undefined) spans.push([start, text.length]);
}
