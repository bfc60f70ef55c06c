import { ExpressionFault, MAX_DEPTH } from './limits.js';
import type { Node, Operation, Step } from './syntax.js';
import type { Token } from './tokens.js';
import { typeNamed } from './types.js';

const SPELLINGS = new Map(
  Object.entries({
    or: '||',
    and: '&&',
    not: '!',
    eq: '==',
    ne: '!=',
    lt: '<',
    le: '<=',
    gt: '>',
    ge: '>=',
    div: '/',
    mod: '%',
  }),
);

/** From loosest to tightest. Operators that do not chain take one right operand. */
const LEVELS: readonly { operators: readonly string[]; chains: boolean }[] = [
  { operators: ['||'], chains: true },
  { operators: ['&&'], chains: true },
  { operators: ['==', '!=', '<', '<=', '>', '>=', 'matches', 'between', 'instanceof'], chains: false },
  { operators: ['+', '-'], chains: true },
  { operators: ['*', '/', '%'], chains: true },
  { operators: ['^'], chains: false },
];

const CONSTANTS = new Map<string, boolean | null>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const SELECTIONS = new Map<string, 'all' | 'first' | 'last'>([
  ['?[', 'all'],
  ['^[', 'first'],
  ['$[', 'last'],
]);

/** Parses one expression. The names of the beans that it mentions are added to `beans`. */
export class Parser {
  #at = 0;
  #depth = 0;
  /** Inside a selection or projection, a bare name is a property of the item rather than a bean. */
  #itemScopes = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly beans: Set<string>,
    private readonly isBean: (name: string) => boolean,
  ) {}

  parse(): Node {
    const node = this.#expression();
    return this.#next.kind === 'end' ? node : this.#unexpected('an operator');
  }

  #expression(): Node {
    return this.#nested(() => {
      const first = this.#binary(0);
      const { offset } = this.#next;
      if (this.#accept('?:')) return { kind: 'elvis', value: first, fallback: this.#expression(), offset };
      if (!this.#accept('?')) return first;
      const yes = this.#expression();
      this.#expect(':');
      return { kind: 'ternary', test: first, yes, no: this.#expression(), offset };
    });
  }

  #binary(level: number): Node {
    if (level === LEVELS.length) return this.#unary();
    const { operators, chains } = LEVELS[level]!;
    const first = this.#binary(level + 1);
    const rest: Operation[] = [];
    while (operators.includes(this.#operator) && (chains || rest.length === 0)) {
      const [operator, { offset }] = [this.#operator, this.#advance()];
      rest.push({ operator, offset, operand: this.#binary(level + 1) });
    }
    return rest.length === 0 ? first : { kind: 'binary', first, rest, offset: first.offset };
  }

  #unary(): Node {
    const operator = this.#operator;
    if (!['!', '-', '+'].includes(operator)) return this.#chain();
    const { offset } = this.#advance();
    return { kind: 'unary', operator, offset, operand: this.#nested(() => this.#unary()) };
  }

  #chain(): Node {
    const start = this.#primary();
    const steps: Step[] = [];
    for (;;) {
      const { offset } = this.#next;
      if (this.#accept('[')) steps.push({ kind: 'index', index: this.#index(), offset });
      else if (this.#accept('.')) steps.push(this.#member());
      else if (this.#accept('?.')) steps.push({ ...this.#member(), isSafe: true });
      else return steps.length === 0 ? start : { kind: 'chain', start, steps, offset: start.offset };
    }
  }

  /** As in Spring, `map[key]` means the key `'key'`, unless a bean or the item's property is meant. */
  #index(): Node {
    const key = this.#bareKey(']', (name) => this.#itemScopes === 0 && !this.isBean(name));
    return this.#closed(key ?? this.#expression(), ']');
  }

  #member(): Step {
    const { offset } = this.#next;
    const which = SELECTIONS.get(this.#operator);
    if (which !== undefined || this.#operator === '![') {
      this.#advance();
      this.#itemScopes++;
      const body = this.#closed(this.#expression(), ']');
      this.#itemScopes--;
      return which ? { kind: 'select', which, test: body, offset } : { kind: 'project', item: body, offset };
    }
    const name = this.#word();
    if (!this.#accept('(')) return { kind: 'property', name, offset };
    return { kind: 'call', name, offset, args: this.#separated(')', () => this.#expression()) };
  }

  #primary(): Node {
    const token = this.#next;
    const { offset } = token;
    if (token.kind === 'word') return this.#named(token.text, offset);
    if (token.kind === 'literal') return { ...(this.#advance() as typeof token) };
    if (this.#accept('(')) return this.#closed(this.#expression(), ')');
    if (this.#accept('{')) return this.#inline(offset);
    if (this.#accept('@')) {
      const quoted = this.#next;
      const isQuoted = quoted.kind === 'literal' && typeof quoted.value === 'string' && this.#advance();
      return this.#bean(isQuoted ? String(quoted.value) : this.#word(), offset);
    }
    if (!this.#accept('#')) return this.#unexpected('a value');
    if (this.#word() === 'this' && this.#itemScopes > 0) return { kind: 'this', offset };
    throw new ExpressionFault('the only variable is #this, inside a selection or projection', offset);
  }

  #named(name: string, offset: number): Node {
    const constant = CONSTANTS.get(name.toLowerCase());
    const following = this.tokens[this.#at + 1];
    const isType = name === 'T' && following?.kind === 'sign' && following.text === '(';
    if (constant === undefined && !isType && this.#itemScopes > 0 && !name.match(/^system(Properties|Environment)$/)) {
      return { kind: 'chain', start: { kind: 'this', offset }, steps: [this.#member()], offset };
    }
    this.#advance();
    if (constant !== undefined) return { kind: 'literal', value: constant, offset };
    if (!isType) return this.#bean(name, offset);
    this.#advance();
    let type = this.#word();
    while (this.#accept('.')) type += `.${this.#word()}`;
    typeNamed(type, offset);
    return this.#closed({ kind: 'type', name: type, offset }, ')');
  }

  #bean(name: string, offset: number): Node {
    if (name === 'systemProperties' || name === 'systemEnvironment') return { kind: 'system', name, offset };
    this.beans.add(name);
    return { kind: 'bean', name, offset };
  }

  #inline(offset: number): Node {
    if (this.#accept(':')) return this.#closed({ kind: 'map', pairs: [], offset }, '}');
    let isMap: boolean | undefined;
    const parts = this.#separated('}', (): readonly [Node, Node] => {
      const first = this.#bareKey(':', () => true) ?? this.#expression();
      isMap ??= this.#operator === ':';
      if (isMap) this.#expect(':');
      return [first, isMap ? this.#expression() : first];
    });
    return isMap ? { kind: 'map', pairs: parts, offset } : { kind: 'list', items: parts.map(([item]) => item), offset };
  }

  #bareKey(closer: string, isKey: (name: string) => boolean): Node | undefined {
    const [token, following] = [this.#next, this.tokens[this.#at + 1]];
    if (token.kind !== 'word' || following?.kind !== 'sign' || following.text !== closer) return undefined;
    return isKey(token.text) ? { kind: 'literal', value: this.#word(), offset: token.offset } : undefined;
  }

  #separated<T>(closer: string, item: () => T): T[] {
    if (this.#accept(closer)) return [];
    const items = [item()];
    while (this.#accept(',')) items.push(item());
    return this.#closed(items, closer);
  }

  #nested(parse: () => Node): Node {
    if (++this.#depth > MAX_DEPTH)
      throw new ExpressionFault(`it nests deeper than the limit of ${MAX_DEPTH}`, this.#next.offset);
    const node = parse();
    this.#depth--;
    return node;
  }

  get #next(): Token {
    return this.tokens[this.#at]!;
  }

  /** The next token as an operator or sign, in its symbolic spelling. */
  get #operator(): string {
    const token = this.#next;
    if (token.kind === 'literal' || token.kind === 'end') return '';
    return SPELLINGS.get(token.text.toLowerCase()) ?? token.text.toLowerCase();
  }

  #advance(): Token {
    return this.tokens[this.#at++]!;
  }

  #accept(sign: string): boolean {
    const found = this.#next.kind === 'sign' && this.#next.text === sign;
    if (found) this.#at++;
    return found;
  }

  #expect(sign: string): void {
    if (!this.#accept(sign)) this.#unexpected(sign);
  }

  #closed<T>(inner: T, closer: string): T {
    this.#expect(closer);
    return inner;
  }

  #word(): string {
    const token = this.#next;
    if (token.kind !== 'word') return this.#unexpected('a name');
    this.#at++;
    return token.text;
  }

  #unexpected(wanted: string): never {
    const token = this.#next;
    throw new ExpressionFault(
      `expected ${wanted}, but found ${token.kind === 'literal' ? 'a value' : token.text}`,
      token.offset,
    );
  }
}
