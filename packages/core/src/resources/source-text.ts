// JavaScript has no reflection for a few things that matter here, so they are read from tokens of the source. Comments,
// strings and the names of variables take no part in that.

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|[\w$\x80-\uffff]+|\.\.\.|[^]/y;
const BEFORE_PATTERN = /^([^\w$)\]}'"`]|return|typeof|case|of|in|await|yield|)$/;

/** Words and signs. A string is one token, in single quotes whichever it had; comments and patterns are left out. */
export function tokensOf(source: string): string[] {
  const tokens: string[] = [];
  /** For each open brace, whether it is the `${` of a template. */
  const braces: boolean[] = [];
  for (let at = 0; at < source.length;) {
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(source)!;
    at += token.length;
    if (/^(\s|\/[/*])/.test(token)) continue;
    if (token === '{') braces.push(false);
    const closer = token === '}' ? (braces.pop() ? '`' : '') : /^['"`]$/.test(token) ? token : '';
    const isPattern = token === '/' && BEFORE_PATTERN.test(tokens.at(-1) ?? '');
    if (closer || isPattern) {
      const end = endOfLiteral(source, at, closer || '/');
      if (source[end] === '$') braces.push(true);
      tokens.push(isPattern ? "''" : `'${source.slice(at, end)}'`);
      at = end + (source[end] === '$' ? 2 : 1);
    } else tokens.push(token);
  }
  return tokens;
}

function endOfLiteral(source: string, start: number, closer: string): number {
  let isInSet = false;
  for (let at = start; at < source.length; at++) {
    const sign = source[at];
    if (sign === '\\') at++;
    else if (
      closer === '`' ? sign === '`' || source.startsWith('${', at) : sign === '\n' || (sign === closer && !isInSet)
    )
      return at;
    else if (closer === '/' && (sign === '[' || sign === ']')) isInSet = sign === '[';
  }
  return source.length;
}

export function sourceOf(code: Function): string {
  return Function.prototype.toString.call(code);
}

/** Whether a function was written with `class`, or is built in. */
export function isClass(value: unknown): boolean {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** The tokens of a function from its parameter list on; for a class, those of its own constructor if it has one. */
function fromParameters(code: Function): string[] | undefined {
  const tokens = tokensOf(sourceOf(code));
  if (!isClass(code)) return tokens.slice(tokens.indexOf('('));
  let [depth, start] = [0, -1];
  for (const [index, token] of tokens.entries()) {
    if (/^[{([]$/.test(token)) depth++;
    // A class in the `extends` clause has a body too, and only the last body is this class's.
    if (token === '{' && depth === 1) start = -1;
    if (/^[})\]]$/.test(token)) depth--;
    if (
      depth === 1 &&
      /^'?constructor'?$/.test(token) &&
      tokens[index + 1] === '(' &&
      !/^(\.|static)$/.test(tokens[index - 1]!)
    )
      start = index + 1;
  }
  return start < 0 ? undefined : tokens.slice(start);
}

/** Whether a class has no constructor, or one that hands on whatever it gets, as compilers and mixins write it. */
export function forwardsArguments(type: Function): boolean {
  const tokens = fromParameters(type);
  if (tokens === undefined || tokens[1] === '...') return true;
  if (tokens[1] !== ')') return false;
  for (let [at, depth] = [3, 1]; depth > 0 && at < tokens.length; at++) {
    if (tokens[at] === 'arguments') return true;
    depth += Number(tokens[at] === '{') - Number(tokens[at] === '}');
  }
  return false;
}

/** Only for messages. */
export function parameterName(code: Function, index: number): string | undefined {
  const tokens = fromParameters(code) ?? [];
  const list = tokens.slice(1, tokens.indexOf(')')).join(' ');
  return /[{[(']/.test(list) ? undefined : /^ ?([\w$]+)/.exec(list.split(',')[index] ?? '')?.[1];
}

/** The methods that a function calls: each name, and whether it is ever called on `this`. Only to order work. */
export function callsIn(code: Function): Map<string, boolean> {
  const calls = new Map<string, boolean>();
  const tokens = tokensOf(sourceOf(code));
  for (const [at, name] of tokens.entries())
    if (tokens[at - 1] === '.' && tokens[at + 1] === '(') calls.set(name, calls.get(name) || tokens[at - 2] === 'this');
  return calls;
}

export function isAsync(code: unknown): boolean {
  return (
    typeof code === 'function' && (code as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
  );
}
