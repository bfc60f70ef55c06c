import type { Candidate } from '../candidates/candidate.js';
import type { Environment } from '../config/environment.js';
import { canonical } from '../config/keys.js';
import { nearest } from '../problems/suggest.js';
import type { Token } from '../tokens/token.js';
import type { Reasons } from './reasons.js';
import { unloadedTextOf } from './unloaded.js';

const MOST_SHOWN = 8;
const MOST_ACTIONS = 3;

export interface Absence {
  readonly details: readonly string[];
  readonly actions: readonly string[];
  /** A supplier's condition threw, so the bean may well be there once that is fixed. */
  readonly isSymptom: boolean;
}

/** Names the candidates that would have supplied a bean, the conditions that stopped them, and what would help. */
export function explainAbsence(wanted: Token | string, reasons: Reasons, environment: Environment): Absence {
  const rejected = reasons.decisions.filter(({ isAccepted }) => !isAccepted).map(({ candidate }) => candidate);
  let isSymptom = false;
  const details = new Set<string>();
  const actions = new Set<string>();
  // A supplier may be off for want of another bean, whose absence is then explained in turn.
  const absent = new Set([wanted]);
  for (const type of absent) {
    const suppliers = rejected.filter((each) => wouldSupply(each, type));
    for (const supplier of details.size < MOST_SHOWN ? suppliers.slice(0, MOST_SHOWN) : []) {
      const supply = `${unloadedTextOf(supplier) !== undefined ? 'may' : 'would'} supply ${type === wanted ? 'one' : `the ${(type as Token).name}`}`;
      for (const { message, action, properties = [], missing = [], isError } of supplier.member
        ? reasons.failureOf(supplier).outcomes
        : reasons.whyAbsent(supplier)) {
        details.add(`${supplier.label} ${supply}, but ${message}.`);
        for (const hint of properties.flatMap((key) => misspellingOf(key, environment) ?? [])) details.add(hint);
        for (const next of missing) absent.add(next);
        if (action && missing.length === 0) actions.add(action);
        if (isError) isSymptom = true;
      }
    }
  }
  return { details: [...details], actions: [...actions].slice(0, MOST_ACTIONS), isSymptom };
}

function wouldSupply(candidate: Candidate, wanted: Token | string): boolean {
  const name = typeof wanted === 'string' ? wanted : wanted.name;
  const text = unloadedTextOf(candidate);
  if (text !== undefined) return mentions(text, name);
  return typeof wanted === 'string'
    ? [candidate.name, ...candidate.aliases].includes(wanted)
    : candidate.types.includes(wanted);
}

function mentions(text: string, name: string): boolean {
  const word = new RegExp(`(?<![a-z\\d])${name.replace(/[^a-z\d]+/gi, '.?')}(?![a-z\\d])`, 'i');
  return word.test(text);
}

/** `application.yaml:7 sets mail.hots. Did you mean mail.host?`, for a key that is not set. */
export function misspellingOf(key: string, environment: Environment): string | undefined {
  const { store } = environment;
  if (store.peek(key).length > 0) return undefined;
  const written = store.sources.filter(({ traits }) => !traits.isVariables).flatMap(({ root }) => root.entries());
  const unread = new Map(
    written.filter((entry) => !store.known.has(entry)).map((entry) => [canonical(entry.key), entry]),
  );
  const entry = unread.get(nearest(canonical(key), unread.keys()) ?? '');
  return entry && `${entry.origin} sets ${entry.key}. Did you mean ${key}?`;
}
