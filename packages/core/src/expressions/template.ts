import type { Environment } from '../config/environment.js';
import { readPlaceholder, textBefore } from '../config/placeholders.js';
import { VernalError } from '../problems/problem.js';
import { Evaluator } from './evaluator.js';
import { ExpressionFault, MAX_DEPTH } from './limits.js';
import { Parser } from './parser.js';
import type { Node } from './syntax.js';
import { tokenize } from './tokens.js';
import { toText } from './values.js';

/** Plain text, `${…}` and `#{…}` in any mix. Placeholders are resolved at once; expressions wait for their beans. */
export class Template {
  readonly beanNames: Set<string> = new Set();
  readonly #parts: (string | Node)[] = [];

  /** With `isBare`, the whole text is one expression without its `#{…}`. */
  constructor(
    private readonly text: string,
    private readonly environment: Environment,
    private readonly isBean: (name: string) => boolean,
    isBare = false,
  ) {
    this.#explaining(() => (isBare ? this.#readExpression(0, false) : this.#read(0, text.length, 0)));
  }

  get hasExpression(): boolean {
    return this.#parts.some((part) => typeof part !== 'string');
  }

  /** A lone expression keeps its type; anything else gives a text. */
  evaluate(bean: (name: string) => unknown): unknown {
    const evaluator = new Evaluator({ bean, variables: this.environment.variables });
    return this.#explaining(() => {
      const values = this.#parts.map((part) => (typeof part === 'string' ? part : evaluator.evaluate(part)));
      return values.length === 1 ? values[0] : values.map((value) => toText(value ?? '', evaluator.budget)).join('');
    });
  }

  #read(start: number, end: number, depth: number): void {
    if (depth > MAX_DEPTH) throw new ExpressionFault(`it nests deeper than the limit of ${MAX_DEPTH}`, start);
    const { text } = this;
    const opening = /[$#]\{/g;
    let done = (opening.lastIndex = start);
    for (let match = opening.exec(text); match && match.index < end; match = opening.exec(text)) {
      const at = match.index;
      const { before, isEscaped } = textBefore(text, done, at);
      this.#add(before + (isEscaped ? match[0] : ''));
      if (isEscaped) done = at + 2;
      else done = match[0] === '#{' ? this.#readExpression(at + 2, true) + 1 : this.#readPlaceholder(at, depth);
      opening.lastIndex = done;
    }
    this.#add(text.slice(done, end));
  }

  #readPlaceholder(start: number, depth: number): number {
    const { environment, text } = this;
    const found = readPlaceholder(text, start);
    const end = found?.end ?? text.length;
    // A default is the author's own text, so it may hold an expression, as in `${limit:#{null}}`.
    if (
      found?.fallback?.includes('#{') &&
      environment.getProperty(environment.resolvePlaceholders(found.key)) === undefined
    ) {
      this.#read(end - 1 - found.fallback.length, end - 1, depth + 1);
    } else this.#add(environment.resolvePlaceholders(text.slice(start, end)));
    return end;
  }

  #readExpression(start: number, isEmbedded: boolean): number {
    const tokens = tokenize(this.text, start, isEmbedded, (written) => this.environment.resolvePlaceholders(written));
    this.#parts.push(new Parser(tokens, this.beanNames, this.isBean).parse());
    return tokens.at(-1)!.offset;
  }

  #add(text: string): void {
    if (text !== '') this.#parts.push(text);
  }

  #explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ExpressionFault)) throw error;
      const offset = error.offset ?? 0;
      const from = Math.max(0, offset - 60);
      const excerpt = this.text.slice(from, offset + 60).replace(/\s/g, ' ');
      throw new VernalError({
        description: this.environment.mask(`The expression fails at character ${offset + 1}: ${error.message}.`),
        details: [excerpt, `${' '.repeat(offset - from)}^`],
        action: 'Correct the expression.',
      });
    }
  }
}

/** Evaluates an expression, with or without its `#{…}`, where no bean exists yet: in a condition, say. */
export function evaluateExpression(text: string, environment: Environment): unknown {
  const trimmed = text.trim();
  const template = new Template(trimmed, environment, () => false, !trimmed.startsWith('#{'));
  const [bean] = template.beanNames;
  if (bean === undefined) return template.evaluate(() => undefined);
  throw new VernalError({
    description: `The expression names the bean ${bean}, but no bean exists while conditions are evaluated.`,
    details: [trimmed.slice(0, 120)],
    action: "Use properties, as in ${cache.size:0} > 10, put a text in 'quotes', or use @ConditionalOnBean.",
  });
}
