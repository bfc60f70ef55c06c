import { Candidate } from '../candidates/candidate.js';
import type { Sources } from '../candidates/sources.js';
import type { Declaration } from '../metadata/declaration.js';
import type { Parsed } from '../parse/parse.js';
import { ONE_LOADER } from '../parse/scan-import.js';
import { didYouMean } from '../problems/suggest.js';
import { lineageOf, type Token } from '../tokens/token.js';
import type { Registered } from './decision.js';

/** Each replacement takes the name, place, types and qualifiers of the accepted beans that it stands in for. */
export function applyReplacements(registered: Registered, { all }: Parsed, sources: Sources): Registered {
  let { accepted, decisions, problems } = registered;
  for (const [target, replacement] of sources.replacements) {
    const replaced = accepted.filter(({ name, aliases, types }) =>
      typeof target === 'string' ? [name, ...aliases].includes(target) : types.includes(target),
    );
    const [first] = replaced;
    if (first === undefined && typeof target === 'string') {
      const hint = didYouMean(
        target,
        accepted.map(({ name }) => name),
      );
      problems = [
        ...problems,
        {
          description: `There is no bean named ${target} to replace.${hint}`,
          action: 'Name an existing bean, or give a type.',
        },
      ];
      continue;
    }
    // Two loaders compile a class differently, so only its name is left to go by. A starter's class is loaded once.
    const twin = all.find(
      ({ candidate, isDeferred, parents }) =>
        !first &&
        !isDeferred &&
        !parents[0]?.isDeferred &&
        candidate.types.some(({ name }) => name === (target as Token).name) &&
        accepted.includes(candidate),
    );
    if (twin) {
      const description = `The replacement for ${(target as Token).name} would replace nothing: ${twin.candidate.describeIn(sources.environment.resources.root)} is of another copy of that class, so its file is loaded twice.`;
      problems = [...problems, { description, action: ONE_LOADER }];
    }
    const candidate = merge(replacement, replaced);
    const contents = all.filter((each) => replaced.includes(each.candidate)).flatMap((each) => each.contents);
    const gone = new Set([...replaced, ...contents.map((each) => each.candidate)]);
    const outcomes = [{ condition: 'Replacement', match: false, message: `${candidate.label} takes its place` }];
    accepted = first
      ? accepted.map((bean) => (bean === first ? candidate : bean)).filter((bean) => !gone.has(bean))
      : [candidate, ...accepted];
    decisions = [
      ...decisions.map((each) => (gone.has(each.candidate) ? { ...each, isAccepted: false, outcomes } : each)),
      { candidate, isAccepted: true, outcomes: undefined, parents: [], isDeferred: false, isExcluded: false },
    ];
  }
  return {
    accepted,
    rejected: decisions.filter(({ isAccepted }) => !isAccepted).map(({ candidate }) => candidate),
    decisions,
    problems,
  };
}

function merge({ label, name, type, recipe }: Candidate, replaced: readonly Candidate[]): Candidate {
  const [first] = replaced;
  const { autowireCandidate, defaultCandidate } = (replaced.length === 1 && first!.declaration.bean) || {};
  const declaration: Declaration = {
    annotations: first?.declaration.annotations ?? [],
    bean: {
      provides: replaced.flatMap(({ types }) => types),
      aliases: replaced.flatMap(({ aliases }) => aliases),
      autowireCandidate,
      defaultCandidate,
    },
    qualifiers: replaced.flatMap((bean) => [bean.name, ...(bean.declaration.qualifiers ?? [])]),
    primary: replaced.some((bean) => bean.declaration.primary),
    fallback: first?.declaration.fallback,
    order: first?.declaration.order,
  };
  const isNarrower = first?.type && (!type || lineageOf(first.type).includes(type));
  return new Candidate({ label, name: first?.name ?? name, recipe, type: isNarrower ? first.type : type, declaration });
}
