import type { Declaration } from '../metadata/declaration.js';
import { didYouMean } from '../problems/suggest.js';
import { lineageOf, nameOf, type Token } from '../tokens/token.js';
import { Candidate, lowerFirst } from './candidate.js';
import type { Planning } from './planning.js';
import { LOADER_CURE } from './scan-import.js';

/** A ready-made object that stands in for the beans of a type, or for the one with a name. */
export interface Replacement {
  readonly target: Token | string;
  readonly instance: unknown;
}

/** Stand-ins for types take the first turns, so that defaults step aside for them and other conditions see them. */
export function standIns(replacements: readonly Replacement[]): Map<Replacement, Candidate> {
  const latest = new Map(replacements.map((replacement) => [replacement.target, replacement]));
  return new Map(
    [...latest.values()].map((replacement) => {
      const { target, instance } = replacement;
      const [name, type] = typeof target === 'string' ? [target, undefined] : [lowerFirst(nameOf(target)), target];
      const candidate = new Candidate(`the replacement for ${type ? nameOf(type) : name}`, name, type);
      return [replacement, Object.assign(candidate, { recipe: { kind: 'instance', instance }, state: 'accepted' })];
    }),
  );
}

/** Each stand-in takes the name, place, types and qualifiers of the accepted beans that it replaces. */
export function applyReplacements(
  accepted: Candidate[],
  stands: Map<Replacement, Candidate>,
  planning: Planning,
): Candidate[] {
  let beans = accepted;
  for (const [{ target }, stand] of stands) {
    const isTarget = (bean: Candidate): boolean =>
      typeof target === 'string' ? bean.name === target : bean.types.includes(target);
    const replaced = beans.filter(isTarget);
    const [first] = replaced;
    if (first === undefined && typeof target === 'string') {
      const hint = didYouMean(
        target,
        beans.map(({ name }) => name),
      );
      planning.problems.push({
        description: `There is no bean named ${target} to replace.${hint}`,
        action: 'Name an existing bean, or give a type.',
      });
      continue;
    }
    const twin = first ? undefined : beans.find((bean) => isCopyOf(bean, target));
    if (twin) {
      planning.problems.push({
        description: `${stand.label.replace('the', 'The')} would replace nothing: ${planning.describe(twin)} is of another copy of that class, so its file is loaded twice.`,
        action: LOADER_CURE,
      });
    }
    const declaration: Declaration = {
      annotations: first?.declaration.annotations ?? [],
      bean: { provides: replaced.flatMap(({ types }) => types) },
      qualifiers: replaced.flatMap((bean) => [bean.name, ...(bean.declaration.qualifiers ?? [])]),
      primary: replaced.some((bean) => bean.declaration.primary),
      fallback: first?.declaration.fallback,
      order: first?.declaration.order,
    };
    const type =
      stand.type && first?.type && !lineageOf(first.type).includes(stand.type)
        ? stand.type
        : (first?.type ?? stand.type);
    const merged = Object.assign(new Candidate(stand.label, first?.name ?? stand.name, type, declaration), {
      recipe: stand.recipe,
      state: 'accepted',
    });
    const gone = new Set(replaced.flatMap((bean) => [bean, ...(bean.methods ?? [])]));
    for (const bean of gone)
      Object.assign(bean, {
        state: 'rejected',
        outcomes: [{ condition: 'Replacement', match: false, message: `${stand.label} takes its place` }],
      });
    beans = first
      ? beans.map((bean) => (bean === first ? merged : bean)).filter((bean) => !gone.has(bean))
      : [merged, ...beans];
    planning.candidates.push(merged);
  }
  return beans;
}

/** Two loaders compile a class differently, so only its name is left to go by. A starter's class is loaded once. */
function isCopyOf({ isDeferred, parents, types }: Candidate, target: Token | string): boolean {
  const isOwn = !isDeferred && !parents?.[0]?.isDeferred;
  return isOwn && typeof target !== 'string' && types.some(({ name }) => name === target.name);
}
