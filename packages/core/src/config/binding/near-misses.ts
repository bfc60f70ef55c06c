// Settings that were meant for a known key and miss it. Variables are shared with other programs, so only a very close
// one counts.
import { nearest } from '../../problems/suggest.js';
import { profileGuardsOf } from '../guards.js';
import { appendKey, kebab, variableFor } from '../keys.js';
import { isSecretKey } from '../secrets/names.js';
import type { Entry } from '../source.js';
import type { PropertyStore } from '../store.js';
import { amongKnown } from './misspelt-sections.js';
import { serviceLinkAction } from './place.js';
import type { PropertiesClass } from './properties-class.js';
import { definitionOf, type Schema, unwrap } from './schema.js';

type Bound = Pick<PropertiesClass, 'prefix'> & { readonly schema: Schema };

/** Where Spring's name for a key is not ours with another first word. */
const RENAMED: Readonly<Record<string, string>> = {
  'spring.data.redis.url': 'vernal.redis.url',
  'spring.data.redis.host': 'vernal.redis.url',
  'spring.flyway.enabled': 'vernal.sql.migrations.enabled',
  'spring.flyway.locations': 'vernal.sql.migrations.location',
  'spring.datasource.hikari.maximum-pool-size': 'vernal.datasource.pool.size',
  'spring.security.oauth2.resourceserver.jwt.issuer-uri': 'vernal.security.jwt.issuer-uri',
  'spring.security.oauth2.resourceserver.jwt.jwk-set-uri': 'vernal.security.jwt.jwk-set-uri',
};
const USUAL_VARIABLES = /^(HOST|HOSTNAME|PORT|HOME|USER|PWD|PATH|NODE_ENV)$/;
const MOST_WARNINGS = 100;

const squeezed = (key: string): string => key.toLowerCase().replace(/[\W_]/g, '');
const firstWord = (key: string): string => key.toLowerCase().split(/[\W_]/, 1)[0]!;

/** Warns of misspelt variables, of `spring.` keys that have a twin, and of placeholders in `.env`. */
export function nearMissWarnings(store: PropertyStore, unbound: readonly Bound[]): string[] {
  const roots = new Set(['vernal', ...[...store.bound.map(({ prefix }) => prefix), ...store.asked].map(firstWord)]);
  const variables = store.sources.flatMap((source) => [...source.variables.values()]);
  const guards = new Set(store.sources.flatMap(profileGuardsOf));
  const isUnread = (entry: Entry): boolean => !store.known.has(entry) && !guards.has(entry);
  const fromSpring = store
    .peek('spring')
    .flatMap(({ node }) => node.entries())
    .filter((entry) => isUnread(entry) && !/^spring.config.activate/i.test(entry.key));
  const suspects = variables.filter(
    (entry) => isUnread(entry) && !serviceLinkAction(entry) && nearest(firstWord(entry.key), roots),
  );
  const quoting = variables.filter(({ origin, text }) => !origin.startsWith('variable ') && text.includes('${'));
  if (fromSpring.length + suspects.length + quoting.length === 0) return [];

  const all = [...store.bound, ...unbound];
  const known = new Map(
    [...store.asked, ...all.flatMap(({ prefix, schema }) => keysOf(schema, prefix))].map((key) => [squeezed(key), key]),
  );
  const isKnown = (name: string): boolean =>
    known.has(squeezed(name)) || store.winnerOf(name).length > 0 || USUAL_VARIABLES.test(name);
  return [
    ...twinWarnings(fromSpring, all, known),
    ...suspects.slice(0, MOST_WARNINGS).flatMap((entry) => misspelling(entry, known)),
    ...quoting.flatMap((entry) => placeholderWarning(entry, isKnown)),
  ];
}

function twinWarnings(
  entries: readonly Entry[],
  classes: readonly Bound[],
  known: ReadonlyMap<string, string>,
): string[] {
  const renamed = new Map(Object.entries(RENAMED).map(([theirs, ours]) => [squeezed(theirs), ours]));
  const misses = entries.map((entry) => {
    const twin = `vernal${entry.key.slice('spring'.length)}`;
    return { entry, meant: renamed.get(squeezed(entry.key)) ?? known.get(squeezed(twin)) ?? twin };
  });
  return amongKnown(misses, classes).map(({ entry: { origin, key, source }, meant }) => {
    const setting = origin === `variable ${key}` ? `The ${origin} is one that` : `${origin} sets ${key}, which`;
    return `${setting} Vernal does not read. Write ${source.traits.isVariables ? variableFor(meant) : meant}.`;
  });
}

function misspelling({ key, origin }: Entry, known: ReadonlyMap<string, string>): string[] {
  const typed = squeezed(key);
  const meant =
    typed.length < 7 || known.has(typed) ? undefined : nearest(typed, known.keys(), typed.length < 20 ? 1 : 2);
  // `DB2_HOST` is another database's.
  if (meant === undefined || meant.replace(/\d/g, '') === typed.replace(/\d/g, '')) return [];
  return [
    `${origin.startsWith('variable ') ? `The ${origin}` : `${key} (${origin})`} matches no key. Did you mean ${variableFor(known.get(meant)!)}, for ${known.get(meant)}?`,
  ];
}

function placeholderWarning({ key, origin, text }: Entry, isKnown: (name: string) => boolean): string[] {
  const name = [...text.matchAll(/\$\{([\w.-]+)[:}]/g)].map((match) => match[1]!).find(isKnown);
  if (name === undefined) return [];
  return [
    `${origin} has ${isSecretKey(key) ? 'a placeholder' : `\${${name}}`} in ${key}, but a .env file is literal, so it is not filled in. Write the value out, or join the parts in application.yaml.`,
  ];
}

/** The keys of a schema, as far as they are fixed. */
function keysOf(schema: Schema, key: string, depth = 0): string[] {
  const definition = definitionOf(unwrap(schema));
  if (depth > 6) return [];
  if (definition.type === 'object')
    return Object.entries(definition.shape).flatMap(([field, inner]) =>
      keysOf(inner, appendKey(key, kebab(field)), depth + 1),
    );
  const parts =
    definition.type === 'union'
      ? definition.options
      : definition.type === 'intersection'
        ? [definition.left, definition.right]
        : undefined;
  return parts?.flatMap((part) => keysOf(part, key, depth + 1)) ?? [key];
}
