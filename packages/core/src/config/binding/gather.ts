import { type Problem, VernalError } from '../../problems/problem.js';
import { child, type Cursor, listAt } from '../cursor.js';
import { canonical, isIndex } from '../keys.js';
import type { Entry } from '../source.js';
import type { PropertyStore } from '../store.js';
import type { Place } from './place.js';
import { fits, type Leaf, leavesUnder, recordKeys } from './record-keys.js';
import { convertText, Refusal, splitList, toOption } from '../scalars.js';
import { check, definitionOf, formOf, innerOf, optionsOf, type Schema, unwrap } from './schema.js';
import { isSecret } from './secret.js';

/** Walks a schema and gathers from the sources the input that it asks for. zod then checks that input. */
export class Gatherer {
  readonly problems: Problem[] = [];
  /** Counts the values met, which tells a section that is absent from one that is set. */
  #met = 0;
  /** For the objects being gathered: the variables that spell one of their fields, and the depth of that field. */
  readonly #claims: Map<Entry, number>[] = [];

  constructor(private readonly store: PropertyStore) {}

  /** Without a schema, gives the text, lists and objects as they were written. */
  gather(schema: Schema | undefined, place: Place): unknown {
    if (schema === undefined) return this.#untyped(place);
    const definition = definitionOf(schema);
    if (isSecret(schema))
      this.store.declareSecret(place.key, place.cursor, [
        place.text,
        (definition as { defaultValue?: unknown }).defaultValue,
      ]);
    switch (definition.type) {
      case 'optional':
      case 'prefault':
        return this.#ifSet(definition.innerType, place);
      case 'nullable':
        return this.#ifSet(definition.innerType, place) ?? (check(schema, undefined).success ? undefined : null);
      case 'default':
        return (
          this.#ifSet(definition.innerType, place) ?? partialDefault(definition.innerType, definition.defaultValue)
        );
      case 'catch':
        return this.#attempt(definition.innerType, place).value;
      case 'object':
        return this.#object(definition.shape, definition.catchall, place);
      case 'record':
        return this.#record(definition.keyType, definition.valueType, place, Object.fromEntries);
      case 'map':
        return this.#record(definition.keyType, definition.valueType, place, (pairs) => new Map(pairs));
      case 'array':
        return this.#list(place, () => definition.element);
      case 'tuple':
        return this.#list(place, (index) => definition.items[index] ?? definition.rest ?? undefined);
      case 'set': {
        const items = this.#list(place, () => definition.valueType);
        return items && new Set(items);
      }
      case 'union':
        return this.#union(definition.options, (definition as { discriminator?: string }).discriminator, place);
      case 'intersection': {
        const [left, right] = [this.gather(definition.left, place), this.gather(definition.right, place)];
        return typeof left === 'object' && typeof right === 'object' ? { ...left, ...right } : left;
      }
      default: {
        const inner = innerOf(schema);
        if (inner) return this.gather(inner, place);
        return formOf(schema) === 'open' ? this.#untyped(place) : this.#scalar(schema, place);
      }
    }
  }

  #ifSet(schema: Schema, place: Place): unknown {
    if (place.cursor.length === 0 && place.text === undefined) return undefined;
    const before = this.#met;
    const value = this.gather(schema, place);
    return this.#met > before ? value : undefined;
  }

  /** Gathers without keeping the problems. */
  #attempt(schema: Schema, place: Place): { value: unknown; problems: Problem[] } {
    const before = this.problems.length;
    const value = this.gather(schema, place);
    place.failed = false;
    return { value, problems: this.problems.splice(before) };
  }

  #scalar(schema: Schema | undefined, place: Place): unknown {
    const text = place.text ?? this.#text(place);
    if (text === undefined || schema === undefined) return text;
    this.#met++;
    const options = optionsOf(schema);
    const value = options ? toOption(text, options) : convertText(text, definitionOf(schema).type);
    if (value instanceof Refusal) this.#fail(place, place.refusal(this.store, value.expected));
    return value instanceof Refusal ? text : value;
  }

  #text(place: Place): string | undefined {
    const { cursor } = place;
    for (const { node } of cursor) if (node.entry) this.store.known.add(node.entry);
    const top = cursor.find(({ source, node }) => node.entry ?? (!source.traits.isVariables && node.isSet));
    if (top === undefined) return undefined;
    this.#met++;
    const { entry } = top.node;
    if (entry === undefined || entry.empty) return this.#wrongShape(place, cursor, 'a single value');

    place.entry = entry;
    this.store.asked.add(place.key);
    const twin = cursor.find(({ source, node }) => source === top.source && node !== top.node && node.entry)?.node
      .entry;
    if (twin) this.#spelledTwice(place, entry, twin);
    try {
      return this.store.expand(entry);
    } catch (error) {
      if (!(error instanceof VernalError)) throw error;
      return this.#fail(place, ...error.problems);
    }
  }

  #spelledTwice(place: Place, entry: Entry, twin: Entry): void {
    if (entry.source.traits.isVariables && entry.text === twin.text) return;
    this.#fail(place, {
      description: `${place.key} is a duplicate key: ${entry.key} (${entry.origin}) and ${twin.key} (${twin.origin}) spell it.`,
      action: 'Keep one of them.',
    });
  }

  #object(shape: Readonly<Record<string, Schema>>, rest: Schema | undefined, place: Place): unknown {
    if (!this.#isSection(place)) return undefined;
    const fields = Object.keys(shape);
    for (const { node } of place.cursor) this.store.expect(node.key, fields);
    this.#claims.push(claimsOf(shape, place.cursor));
    const pairs = fields.map((field) => [
      field,
      this.gather(shape[field], place.enter(field, child(place.cursor, field), true)),
    ]);
    this.#claims.pop();
    if (rest !== undefined) {
      const taken = new Set(fields.map(canonical));
      const written = place.cursor.filter(({ source }) => !source.traits.isVariables);
      const restSchema = definitionOf(rest).type === 'never' ? undefined : rest;
      const isField = ({ path }: Leaf): boolean => taken.has(canonical(path[0]!.name));
      for (const [key, hits] of recordKeys(written, restSchema, String, isField))
        pairs.push([key, this.gather(restSchema, place.enter(key as string, hits))]);
    }
    return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
  }

  #record(
    keys: Schema | undefined,
    values: Schema | undefined,
    place: Place,
    build: (pairs: [any, unknown][]) => unknown,
  ): unknown {
    const before = this.#met;
    if (!this.#isSection(place, true)) return undefined;
    const options = keys && optionsOf(keys);
    const keyOf = (written: string): unknown => {
      const typed = options
        ? toOption(written, options)
        : keys && convertText(written, definitionOf(unwrap(keys)).type);
      return typed instanceof Refusal || typed === undefined ? written : typed;
    };
    // `HEADERS_TIMEOUT` is the field `headersTimeout` rather than a key of the record `headers`.
    const isTaken = ({ entry, path }: Leaf): boolean =>
      this.#claims.some((claims) => claims.get(entry)! >= path[0]!.depth);
    const pairs = [...recordKeys(place.cursor, values, keyOf, isTaken)].map(([key, hits]): [unknown, unknown] => [
      key,
      this.gather(values, place.enter(String(key), hits)),
    ]);
    return this.#met > before ? build(pairs) : undefined;
  }

  /** Whether an object may stand here. A stray variable such as `MAIL=/var/mail/me` says nothing about it. */
  #isSection(place: Place, takesNumbers = false): boolean {
    const written = place.cursor.filter(
      ({ source, node }) => !source.traits.isVariables && (node.entry ?? node.children),
    );
    for (const { node } of written) if (node.entry?.empty === 'map') this.store.known.add(node.entry);
    const top = written[0]?.node;
    if (top && (top.entry ?? top.isSet)) this.#met++;
    const isValue = place.text !== undefined || (top?.entry && top.entry.empty !== 'map' && !top.children);
    if (!isValue && !(takesNumbers ? top?.isSequence : top?.isList)) return true;
    this.#wrongShape(place, written.slice(0, 1), 'a section with keys under it');
    return false;
  }

  #list(place: Place, schemaAt: (index: number) => Schema | undefined): unknown[] | undefined {
    const winner = listAt(place.cursor);
    const written = place.cursor.filter(({ source, node }) => !source.traits.isVariables && node.isSet);
    if (winner.length === 0 && place.text === undefined) {
      return written.length > 0 ? this.#wrongShape(place, written, 'a list') : undefined;
    }
    this.#met++;
    this.#markKnown(written.filter((hit) => !winner.includes(hit)));

    const names = new Set(winner.flatMap(({ node }) => [...(node.children?.keys() ?? [])].filter(isIndex)));
    if (names.size === 0) {
      const entry = winner[0]?.node.entry;
      if (entry?.empty === 'list') this.store.known.add(entry);
      const text = entry?.empty === 'list' ? '' : (place.text ?? this.#text(place));
      if (text === undefined) return undefined;
      return splitList(text).map((item, index) =>
        this.gather(schemaAt(index), Object.assign(place.enter(index, []), { text: item, entry: place.entry })),
      );
    }
    const whole = winner.find(({ node }) => node.entry)?.node.entry;
    if (whole) this.#spelledTwice(place, whole, winner.flatMap(({ node }) => node.entries()).at(-1)!);

    const indexes = [...names].map(Number).sort((a, b) => a - b);
    const gap = indexes.findIndex((index, position) => index !== position);
    if (gap < 0)
      return indexes.map((index) => this.gather(schemaAt(index), place.enter(index, child(winner, String(index)))));
    this.#markKnown(winner);
    const after = child(winner, String(indexes[gap]))[0] ?? winner[0]!;
    return this.#fail(place, {
      description: `The list ${place.key} has a gap: ${place.key}[${gap}] is missing, but ${after.node.origin} sets item ${indexes[gap]}.`,
      action:
        'Number the items from 0 without gaps. A list comes whole from one source, so set all of its items there.',
    });
  }

  #union(options: readonly Schema[], discriminator: string | undefined, place: Place): unknown {
    // Every option is tried, even after one fits, so that the keys of all of them count as known.
    const attempts = options.map((option) => ({ option, ...this.#attempt(option, place) }));
    const isValid = ({ option, value, problems }: (typeof attempts)[number]): boolean =>
      problems.length === 0 && check(option, value).success;
    const tagOf = (option: Schema): Schema | undefined =>
      (definitionOf(unwrap(option)) as { shape?: Record<string, Schema> }).shape?.[discriminator ?? ''];
    const isTagged = ({ option, value }: (typeof attempts)[number]): boolean => {
      const tag = tagOf(option);
      return tag !== undefined && check(tag, (value as Record<string, unknown> | undefined)?.[discriminator!]).success;
    };
    const chosen = attempts.find(isTagged) ?? attempts.find(isValid);
    place.children.clear();
    if (chosen) return this.gather(chosen.option, place);
    if (discriminator !== undefined) {
      const tagPlace = place.enter(discriminator, child(place.cursor, discriminator), true);
      const expected = `one of ${options.flatMap((option) => optionsOf(tagOf(option) ?? option) ?? []).join(', ')}`;
      const isSet = this.#text(tagPlace) !== undefined;
      return this.#fail(place, isSet ? tagPlace.refusal(this.store, expected) : tagPlace.missing(expected));
    }
    // None fits. An option that took the value as it is has the most to say, and zod will say it.
    const closest = attempts.find(({ problems }) => problems.length === 0);
    if (closest) return this.gather(closest.option, place);
    const expected = attempts.flatMap(({ problems }) => / must be (.*)\.$/.exec(problems[0]!.description)?.[1] ?? []);
    const isPlain = expected.length === attempts.length && place.entry !== undefined;
    return this.#fail(
      place,
      ...(isPlain ? [place.refusal(this.store, expected.join(', or '))] : attempts[0]!.problems),
    );
  }

  #untyped(place: Place): unknown {
    const { node: top, source } = place.cursor.find(({ node }) => node.isSet) ?? {};
    if (top === undefined || place.text !== undefined) return this.#scalar(undefined, place);
    if (top.isList || top.entry?.empty === 'list' || (source!.traits.isVariables && top.children?.has('0'))) {
      return this.#list(place, () => undefined);
    }
    if (top.entry && !top.entry.empty) return this.#scalar(undefined, place);
    return this.#record(undefined, undefined, place, Object.fromEntries);
  }

  #wrongShape(place: Place, hits: Cursor, expected: string): undefined {
    this.#met++;
    this.#markKnown(hits);
    const node = hits[0]?.node;
    const kind =
      node?.isList || node?.entry?.empty === 'list'
        ? 'a list'
        : node?.children || node?.entry?.empty
          ? 'a section'
          : 'a single value';
    return this.#fail(place, {
      description: `${place.key} (${node?.origin ?? place.origin}) is ${kind}, but must be ${expected}.`,
      action: `Write ${place.key} as ${expected}.`,
    });
  }

  #markKnown(hits: Cursor): void {
    for (const { node } of hits) for (const entry of node.entries()) this.store.known.add(entry);
  }

  #fail(place: Place, ...problems: Problem[]): undefined {
    place.failed = true;
    this.problems.push(...problems);
    return undefined;
  }
}

function claimsOf(shape: Readonly<Record<string, Schema>>, cursor: Cursor): Map<Entry, number> {
  const variables = cursor.filter(({ source }) => source.traits.isVariables);
  const claims = new Map<Entry, number>();
  for (const [field, schema] of variables.length > 0 ? Object.entries(shape) : [])
    for (const { node } of child(variables, field))
      for (const leaf of leavesUnder(node))
        if (fits(schema, leaf, 0)) claims.set(leaf.entry, Math.max(node.depth, claims.get(leaf.entry) ?? 0));
  return claims;
}

/** zod hands out `.default({})` as it is. Given as input instead, it gains the defaults of the fields that it lacks. */
function partialDefault(schema: Schema, fallback: unknown): unknown {
  const definition = definitionOf(schema);
  if (definition.type !== 'object' || typeof fallback !== 'object' || fallback === null) return undefined;
  const isPartial = Object.entries(definition.shape).some(
    ([field, inner]) => !(field in fallback) && check(inner, undefined).data !== undefined,
  );
  return isPartial && check(schema, fallback).success ? fallback : undefined;
}
