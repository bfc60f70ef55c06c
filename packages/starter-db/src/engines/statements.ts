// Finds where the statements of a text begin and end. It knows quotes, comments and bodies, and no other SQL.
import type { Engine } from './engine.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `end` lies before the delimiter. */
export interface Statement extends Span {
  /** Its first words in lower case, with a space between them. */
  readonly head: string;
  readonly isConcurrent: boolean;
}

const HEAD_WORDS = 10;
const WORD = /[\w\x80-\uffff][\w$\x80-\uffff]*/y;
// MySQL's favourite delimiter follows a word directly, as in `END$$`.
const MYSQL_WORD = /[\w\x80-\uffff]+/y;
const DOLLAR_TAG = /\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]{0,62})?\$/iy;
const DELIMITER = /delimiter[ \t]+(\S+)[^\n]*/iy;
const SQLITE_TRIGGER = /^create (temp |temporary )?trigger\b/;
const MYSQL_COMPOUND =
  /^((create|alter) (or replace )?(definer( \S+){0,5} )?(aggregate )?(trigger|procedure|function|event)|begin not atomic|if|case|loop|while|repeat|for|declare)\b/;

/** The statements of a script, and its comments that run to the end of a line. */
export function splitScript(text: string, engine: Engine): { statements: Statement[]; comments: Span[] } {
  const [statements, comments]: [Statement[], Span[]] = [[], []];
  let delimiter = ';';
  let open: OpenStatement | undefined;
  const close = (end: number): void => {
    if (open) statements.push({ start: open.start, end, head: open.head, isConcurrent: open.isConcurrent });
    open = undefined;
  };

  for (let at = 0, end; at < text.length; at = end) {
    end = at + 1;
    if (text.charCodeAt(at) <= 32) continue;
    const isFirst = open === undefined || text[at - 1] === '\n';
    if (beginsLineComment(text, at, engine, isFirst)) {
      comments.push({ start: at, end: (end = endOf('\n', text, at, 0)) });
    } else if (text.startsWith('/*', at) && !(engine === 'mysql' && /^M?!/.test(text.slice(at + 2, at + 4)))) {
      end = endOfBlockComment(text, at, engine);
    } else if (engine === 'mysql' && (!open || open.previous === ';') && matchAt(DELIMITER, text, at)) {
      close(at);
      const [line, next] = matchAt(DELIMITER, text, at)!;
      [delimiter, end] = [next!, at + line.length];
    } else if (text.startsWith(delimiter, at) && !(delimiter === ';' && open?.isInBody())) {
      close(at);
      end = at + delimiter.length;
    } else {
      open ??= new OpenStatement(at, engine);
      const word = matchAt(engine === 'mysql' ? MYSQL_WORD : WORD, text, at)?.[0];
      const isEscaping = engine === 'mysql' || (open.previous === 'e' && /e/i.test(text[at - 1]!));
      end = word ? at + word.length : endOfSign(text, at, engine, isEscaping);
      open.add(word?.toLowerCase() ?? text[at]!, word !== undefined);
    }
  }
  close(text.length);
  return { statements, comments };
}

class OpenStatement {
  head = '';
  previous = '';
  isConcurrent = false;
  #beforePrevious = '';
  #words = 0;
  #parentheses = 0;
  #isAtomic = false;

  constructor(
    readonly start: number,
    private readonly engine: Engine,
  ) {}

  add(token: string, isWord: boolean): void {
    if (isWord && this.#words++ < HEAD_WORDS) this.head += this.head ? ` ${token}` : token;
    else if (token === '(') this.#parentheses++;
    else if (token === ')') this.#parentheses--;
    if (token === 'concurrently') this.isConcurrent = this.engine === 'postgresql';
    if (token === 'atomic' && this.previous === 'begin') this.#isAtomic = true;
    this.#beforePrevious = this.previous;
    this.previous = token;
  }

  /** Whether a semicolon here belongs to a body. Only MySQL can tell where its bodies end, so it gets the rest whole. */
  isInBody(): boolean {
    if (this.engine === 'mysql') return MYSQL_COMPOUND.test(this.head);
    const hasBody = this.engine === 'sqlite' ? SQLITE_TRIGGER.test(this.head) : this.#isAtomic;
    const isClosed = this.previous === 'end' && [';', 'atomic'].includes(this.#beforePrevious);
    return this.#parentheses > 0 || (hasBody && !isClosed);
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endOf(closer: string, text: string, from: number, included = closer.length): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? text.length : found + included;
}

/** To MySQL, `1--1` is a sum. */
function beginsLineComment(text: string, at: number, engine: Engine, isFirst: boolean): boolean {
  if (engine !== 'mysql') return text.startsWith('--', at);
  return text[at] === '#' || (text.startsWith('--', at) && (isFirst || !(text.charCodeAt(at + 2) > 32)));
}

function endOfBlockComment(text: string, start: number, engine: Engine): number {
  if (engine !== 'postgresql') return endOf('*/', text, start + 2);
  let [at, depth] = [start + 2, 1];
  while (depth > 0 && at < text.length) {
    const step = text.startsWith('/*', at) ? 1 : text.startsWith('*/', at) ? -1 : 0;
    depth += step;
    at += step === 0 ? 1 : 2;
  }
  return at;
}

/** The end of one sign, or of the quoted text that it opens. */
function endOfSign(text: string, start: number, engine: Engine, isEscaping: boolean): number {
  const sign = text[start]!;
  if (text.startsWith('/*', start)) return endOf('*/', text, start + 2);
  if (sign === '[' && engine === 'sqlite') return endOf(']', text, start);
  if (sign === '`' && engine !== 'postgresql') return endOf(sign, text, start + 1);
  const tag = sign === '$' && engine === 'postgresql' && matchAt(DOLLAR_TAG, text, start)?.[0];
  if (tag) return endOf(tag, text, start + tag.length);
  if (sign !== "'" && sign !== '"') return start + 1;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === sign && text[at + 1] !== sign) return at + 1;
    if (text[at] === sign || (isEscaping && text[at] === '\\')) at++;
  }
  return text.length;
}

/** What a statement does to the transaction as a whole. Savepoints do nothing to it. */
export function controlOf({ head }: Pick<Statement, 'head'>): 'begin' | 'commit' | 'rollback' | undefined {
  if (/^(begin(?! not atomic)|start transaction)\b/.test(head)) return 'begin';
  if (/^(commit|end)\b/.test(head)) return 'commit';
  return /^(rollback(?!( work| transaction)? to\b)|abort|prepare transaction)\b/.test(head) ? 'rollback' : undefined;
}
