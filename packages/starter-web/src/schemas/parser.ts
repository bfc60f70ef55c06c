// Parses strangers' input with a copy of the user's schema, which gives the same results but stops at the first issues,
// runs each refinement once, and leaves no rejection unhandled.
import { type core, z } from 'zod';
import { boundedList, boundedRecord, cutShort, MOST_ISSUES, type Payload, type Run } from './bounded.js';
import { converterFor, type TextKind } from './coerce.js';
import { ONE_SCHEMA, partsOf, SCHEMA_LISTS } from './parts.js';

type Schema = core.$ZodType;
type Definition = Record<string, any>;

export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export interface Parsed {
  readonly value: unknown;
  readonly issues?: readonly Issue[];
}

/** Gives a promise only if the schema's own code does. */
export type Parser = (input: unknown) => Parsed | Promise<Parsed>;

/** With `text`, the input's texts become what the schema asks for. The work is put off until the first call. */
export function parserFor(schema: Schema, text?: TextKind): Parser {
  let parser: Parser | undefined;
  return (input) => (parser ??= newParser(schema, text))(input);
}

function newParser(schema: Schema, text: TextKind | undefined): Parser {
  const parts = partsOf(schema);
  const runsUserCode = parts.some(hasUserCode);
  const copy = new Copier(runsUserCode).copy(schema, text);
  const convert = text && converterFor(schema, text);
  // On a failure, zod's compiled parser starts again with the copy. Older releases of zod have none.
  const isCompiled = !runsUserCode && !(text && parts.some((each) => each._zod.def.type === 'union'));
  const { _zod: root } = isCompiled ? ((z as Partial<typeof z>).compile?.(copy as z.ZodType) ?? copy) : copy;
  const parsed = ({ value, issues }: Payload): Parsed =>
    issues.length === 0
      ? { value }
      : {
          value,
          issues: issues.slice(0, MOST_ISSUES).map((issue) => z.core.util.finalizeIssue(issue, {}, z.config())),
        };
  return (input) => {
    const result = root.run(
      { value: convert ? convert(input) : input, issues: [] },
      runsUserCode ? {} : { async: false },
    );
    return result instanceof Promise ? result.then(parsed) : parsed(result);
  };
}

function hasUserCode({ _zod: { def } }: Schema): boolean {
  return (
    /^(transform|custom|lazy|promise)$/.test(def.type) ||
    'transform' in def ||
    (def.checks ?? []).some(({ _zod }) => _zod.def.check === 'custom' || _zod.def.check === 'property')
  );
}

/** zod drops the promises that it has begun when something throws, and awaits a second check only after the first. */
function neverUnhandled<A extends unknown[], R>(work: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    let result: unknown;
    try {
      result = work(...args);
    } catch (error) {
      result = Promise.reject(error);
    }
    if (result instanceof Promise) result.catch(() => undefined);
    return result as R;
  };
}

/** Stands for a schema or check, with some of its inner workings replaced. */
function standIn<T extends { _zod: object }>(original: T, replaced: object): T {
  const _zod = Object.create(original._zod, Object.getOwnPropertyDescriptors(replaced));
  return Object.create(original, { _zod: { value: _zod } });
}

class Copier {
  readonly #copies = new Map<TextKind | undefined, Map<Schema, Schema>>();

  constructor(private readonly runsUserCode: boolean) {}

  copy(schema: Schema, text: TextKind | undefined): Schema {
    const copies = this.#copies.get(text) ?? this.#copies.set(text, new Map()).get(text)!;
    if (!copies.has(schema)) copies.set(schema, this.#newCopy(schema, text));
    return copies.get(schema)!;
  }

  #newCopy(schema: Schema, text: TextKind | undefined): Schema {
    const definition = schema._zod.def as Definition;
    const changes = this.#changesTo(schema, text);
    const make = (more?: Definition): Schema =>
      z.core.util.clone(schema, z.core.util.mergeDefs(definition, changes, more ?? {}));
    const copy = Object.keys(changes).length > 0 ? make() : schema;
    // oxlint-disable-next-line typescript/unbound-method -- zod's `run` is a closure.
    const bounded = boundedParse({ ...definition, ...changes }, (more) => make({ checks: [], ...more })._zod.run);
    if (bounded) Object.assign(copy._zod, { parse: bounded }, !definition.checks?.length && { run: bounded });
    if (!this.runsUserCode) return copy;
    return standIn(copy, { run: neverUnhandled((payload: Payload, context: any) => copy._zod.run(payload, context)) });
  }

  #changesTo(schema: Schema, text: TextKind | undefined): Definition {
    const definition = schema._zod.def as Definition;
    const changes: Definition = {};
    for (const key of ONE_SCHEMA)
      if (definition[key]) changes[key] = this.copy(definition[key], key === 'out' ? undefined : text);
    for (const key of SCHEMA_LISTS)
      if (definition[key]) changes[key] = definition[key].map((each: Schema) => this.copy(each, text));
    if (definition.type === 'lazy')
      Object.assign(changes, { getter: () => this.copy(definition.getter(), text), _cachedInner: undefined });
    if (definition.shape) {
      const field = (key: string): PropertyDescriptor => {
        const get = (): Schema => this.copy(definition.shape[key], text);
        // zod compiles no schema that has a getter.
        return { enumerable: true, ...(partsOf(definition.shape[key]).includes(schema) ? { get } : { value: get() }) };
      };
      changes.shape = Object.defineProperties(
        {},
        Object.fromEntries(Object.keys(definition.shape).map((key) => [key, field(key)])),
      );
    }
    if (this.runsUserCode && definition.checks?.length)
      changes.checks = definition.checks.map((each: core.$ZodCheck<any>) =>
        standIn(each, { check: neverUnhandled((payload: Payload) => each._zod.check(payload)) }),
      );
    if (text && definition.type === 'union' && !definition.discriminator)
      changes.options = converting(
        changes.options,
        definition.options.map((option: Schema) => converterFor(option, text)),
      );
    return changes;
  }
}

/** Only its options can say what a text in a union should become. zod would let a later one overtake an asynchronous one. */
function converting(
  options: readonly Schema[],
  converters: readonly (((value: unknown) => unknown) | undefined)[],
): Schema[] {
  let previous: ReturnType<Run> | undefined;
  return options.map((option, at) => {
    const attempt: Run = (payload, context) =>
      option._zod.run({ ...payload, value: converters[at] ? converters[at](payload.value) : payload.value }, context);
    const run: Run = (payload, context) =>
      (previous =
        at > 0 && previous instanceof Promise
          ? previous.then((tried) => (tried.issues.length === 0 ? tried : attempt(payload, context)))
          : attempt(payload, context));
    return standIn(option, { run });
  });
}

/** For a collection whose size is up to the sender. `variant` gives the parser of a like schema without checks. */
function boundedParse(definition: Definition, variant: (changes: Definition) => Run): Run | undefined {
  const { type, element, items, rest, shape, catchall, keyType } = definition;
  if (type === 'array') {
    const list = boundedList(element, 0, variant({}));
    const caps = (definition.checks ?? []).filter(({ _zod }: core.$ZodCheck) => _zod.def.check === 'max_length');
    const most = Math.min(...caps.map(({ _zod }: core.$ZodCheckMaxLength) => _zod.def.maximum));
    // Nobody need look at the items of a list that is too long.
    const tooLong = variant({ element: z.unknown(), checks: caps });
    return (payload, context) =>
      Array.isArray(payload.value) && payload.value.length > most
        ? cutShort(tooLong(payload, context))
        : list(payload, context);
  }
  if (type === 'tuple' && rest) return boundedList(rest, items.length, variant({}));
  if (type === 'record' && !keyType._zod.values) return boundedRecord(() => true, variant({}), variant({}));
  if (type === 'object' && catchall && !/^(never|unknown|any)$/.test(catchall._zod.def.type))
    return boundedRecord((key) => !Object.hasOwn(shape, key), variant({ shape: {} }), variant({}));
  return undefined;
}
