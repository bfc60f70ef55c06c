import type { core } from 'zod';
import { messageOf, type Problem } from '../../problems/problem.js';
import type { PropertyStore } from '../store.js';
import { Gatherer } from './gather.js';
import { Place, serviceLinkAction } from './place.js';
import { check, type Schema } from './schema.js';

export interface Binding {
  readonly value?: unknown;
  readonly problems: readonly Problem[];
}

export function bindSchema(store: PropertyStore, prefix: string, schema: Schema): Binding {
  store.bound.push({ prefix, schema });
  return bindPlace(store, new Place(prefix, store.peek(prefix)), schema);
}

/** Counts the keys that a schema would read as known, without checking them. */
export function acknowledge(store: PropertyStore, prefix: string, schema: Schema): void {
  new Gatherer(store).gather(schema, new Place(prefix, store.peek(prefix)));
}

export function bindPlace(store: PropertyStore, root: Place, schema: Schema): Binding {
  const gatherer = new Gatherer(store);
  const { problems } = gatherer;
  try {
    const result = check(schema, gatherer.gather(schema, root));
    if (result.success && problems.length === 0) return { value: deepFreeze(result.data, new Set()), problems };
    for (const issue of result.error?.issues ?? [])
      for (const problem of problemsFor(issue, root, store)) problems.push(problem);
  } catch (error) {
    problems.push({
      description: `The schema for ${root.key} threw: ${messageOf(error)}`,
      action: 'Make its refinements and transforms synchronous, and let them report issues rather than throw.',
    });
  }
  return { problems: problems.map((problem) => ({ ...problem, description: store.mask(problem.description) })) };
}

function problemsFor(issue: core.$ZodIssue, root: Place, store: PropertyStore): Problem[] {
  let place = root;
  for (const step of issue.path) {
    if (place.failed) break;
    place = place.children.get(String(step)) ?? place.enter(step as string, [], typeof step === 'string');
  }
  if (place.failed) return [];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => {
      const extra = place.children.get(key) ?? place;
      return {
        description: `${extra.key} (${extra.origin}) is not a known key.`,
        action: 'Remove it, or fix its spelling.',
      };
    });
  }
  const isUnset = place.entry === undefined && place.text === undefined && place.children.size === 0;
  if (isUnset && ['invalid_type', 'invalid_value', 'invalid_union'].includes(issue.code)) {
    const expected =
      issue.code === 'invalid_value' ? `one of ${issue.values.join(', ')}` : (issue as { expected?: string }).expected;
    return [place.missing(expected)];
  }
  return [
    {
      description: `${place.found(store)}: ${explain(issue).replace(/\.$/, '')}.`,
      action: serviceLinkAction(place.entry) ?? `Correct ${place.key}.`,
    },
  ];
}

/** For a union, zod says only "Invalid input"; its options know more. */
function explain(issue: core.$ZodIssue): string {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return issue.message;
  const firsts = issue.errors.flatMap((issues) => issues.slice(0, 1));
  return firsts.map((first) => [...first.path.map(String), explain(first)].join(': ')).join('; or ');
}

function deepFreeze<T>(value: T, seen: Set<unknown>): T {
  if (typeof value !== 'object' || value === null || seen.has(value)) return value;
  seen.add(value);
  // An instance that a transform made, such as a URL, may need to change itself.
  if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value;
  for (const inner of Object.values(value)) deepFreeze(inner, seen);
  return Object.freeze(value);
}
