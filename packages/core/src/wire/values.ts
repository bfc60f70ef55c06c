import { z } from 'zod';
import { bindPlace } from '../config/binding/bind.js';
import { Place } from '../config/binding/place.js';
import { check, formOf, type Schema } from '../config/binding/schema.js';
import type { Environment } from '../config/environment.js';
import { Source } from '../config/source.js';
import { Template } from '../expressions/template.js';
import { VernalError } from '../problems/problem.js';

const SCHEMAS = new Map<unknown, () => Schema>([
  [String, () => z.string()],
  [Number, () => z.number()],
  [Boolean, () => z.boolean()],
  [BigInt, () => z.bigint()],
  [Date, () => z.date()],
  [Array, () => z.array(z.unknown())],
  [URL, () => z.url().transform((text) => new URL(text))],
]);

const BY_INITIAL_VALUE: Readonly<Record<string, unknown>> = { number: Number, boolean: Boolean, bigint: BigInt };

/** One `@Value` or `value()`: its text, parsed, and the type to convert it to. */
export class InjectedValue {
  readonly #template: Template;

  constructor(
    private readonly text: string,
    private readonly type: unknown,
    private readonly environment: Environment,
    isBean: (name: string) => boolean,
  ) {
    if (type !== undefined && !SCHEMAS.has(type) && !('_zod' in Object(type))) {
      throw new VernalError({
        description: `The value ${text} cannot be converted to ${(type as Function).name ?? typeof type}.`,
        action: 'Give String, Number, Boolean, BigInt, Array, Date, URL or a zod schema as its type.',
      });
    }
    // A list or section under one key is bound whole, and has no text to parse.
    this.#template = new Template(this.#structuredKey(type) === undefined ? text : '', environment, isBean);
  }

  get beanNames(): ReadonlySet<string> {
    return this.#template.beanNames;
  }

  /** Where no type is stated or emitted, a field's `initial` value tells it. */
  compute(bean: (name: string) => unknown, initial?: unknown): unknown {
    const type = this.type ?? BY_INITIAL_VALUE[typeof initial];
    const { store } = this.environment;
    const key = this.#structuredKey(type);
    if (key !== undefined) return this.#bind(new Place(key, store.peek(key)), type);

    const value = this.#template.evaluate(bean);
    if (type === undefined || (value === null && SCHEMAS.has(type))) return value;
    if (typeof value !== 'string' && !(type === String && typeof value !== 'object')) {
      const result = check(schemaFor(type), value);
      if (result.success) return result.data;
      throw new VernalError({
        description: `${this.text} gives a value that does not fit: ${result.error.issues[0]!.message}.`,
        action: 'Correct the expression or its type.',
      });
    }
    const name = this.#soleKey ?? this.text;
    const origin = this.environment.originOf(name) ?? 'in the code';
    const entry = {
      key: name,
      text: String(value as string | number | boolean | bigint),
      origin,
      ends: [],
      source: new Source(origin, { isLiteral: true }),
    };
    return this.#bind(Object.assign(new Place(name, []), { text: entry.text, entry }), type);
  }

  #bind(place: Place, type: unknown): unknown {
    const { value, problems } = bindPlace(this.environment.store, place, schemaFor(type));
    if (problems.length > 0) throw new VernalError(problems);
    return value;
  }

  get #soleKey(): string | undefined {
    return /^\$\{([^:{}]+)(:[^{}]*)?\}$/.exec(this.text)?.[1];
  }

  #structuredKey(type: unknown): string | undefined {
    const key = this.#soleKey;
    const isStructured = key !== undefined && type !== undefined && formOf(schemaFor(type)) !== 'scalar';
    return isStructured && this.environment.containsProperty(key) ? key : undefined;
  }
}

function schemaFor(type: unknown): Schema {
  return SCHEMAS.get(type)?.() ?? (type as Schema);
}
