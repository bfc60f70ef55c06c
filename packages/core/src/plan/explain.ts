// Words the wiring problems, in one place.
import type { Environment } from '../config/environment.js';
import { declarationOf } from '../metadata/declaration.js';
import { parameterName } from '../metadata/signature.js';
import { abridge, type Problem, withDetail } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { nameOf, type Token } from '../tokens/token.js';
import { type Absence, explainAbsence } from './absence.js';
import type { Candidate } from './candidate.js';
import type { Catalog } from './catalog.js';
import type { Blueprint } from './planned-bean.js';
import { describeCandidate } from './planning.js';
import type { Unknown } from './points.js';
import type { Fault, Site } from './wire.js';

const UNKNOWN: Readonly<Record<Unknown['unknown'], [cause: string, action: string]>> = {
  circular: [
    'its dependency is undefined, which happens when two files import each other (a circular import)',
    'Defer the list with a function, as in inject: () => [Other], or write @Inject(() => Other).',
  ],
  'no-metadata': [
    'its type is unknown, because the compiler emitted no decorator metadata (tsx, esbuild and standard decorators never do)',
    "List the dependencies in the decorator, as in @Service({ inject: [Other] }), @Bean({ inject: [Other] }) or @RestController({ path: '/', inject: [Other] }), or write @Inject(Other).",
  ],
  vague: [
    'its type is an interface, a union, a primitive, an array or from an `import type`, and so names no class at run time',
    "Import a class without `type`. Otherwise say what to inject, in an inject list or with @Inject(…): an abstract class, a token('…'), all(…), optional(…) or value('${key}').",
  ],
  'not-a-dependency': [
    'what is given for it is not a dependency',
    'An inject list holds classes, tokens, and the results of optional, all, qualified, provider and value.',
  ],
};

// Past this many problems, chains are cut short so that wording them all stays linear.
const FULL_CHAINS = 50;

export class Explainer {
  #consumers: Map<Blueprint, Blueprint> | undefined;
  #chains = 0;
  #absent: Candidate[] | undefined;
  readonly #absences = new Map<Token | string, Absence>();

  constructor(
    private readonly catalog: Catalog,
    private readonly candidates: readonly Candidate[],
    private readonly environment: Environment,
  ) {}

  describe({ candidate }: Blueprint): string {
    return describeCandidate(candidate, this.environment.resources.root);
  }

  fault(fault: Fault): Problem[] {
    const { bean, site } = fault;
    const who = this.describe(bean);
    if (fault.kind === 'problems') {
      const detail = `Needed by ${who}${site ? `, for ${describeSite(site)}` : ''}`;
      return withDetail(fault.problems, detail);
    }
    if (fault.kind === 'unknown') {
      const [cause, action] = UNKNOWN[fault.unknown];
      return [
        {
          description: `${who} cannot be given ${site ? describeSite(site) : 'what it depends on'}: ${cause}.`,
          details: this.chain(bean),
          action,
        },
      ];
    }
    if (fault.kind === 'missing' && this.#absenceOf(fault.wanted).isSymptom) return [];
    const chain = this.chain(bean, typeof fault.wanted === 'string' ? fault.wanted : nameOf(fault.wanted));
    const problem =
      fault.kind === 'missing'
        ? this.missing(who, fault.wanted, fault.qualifiers)
        : this.ambiguous(who, fault.wanted, fault.matches);
    return [{ ...problem, details: [...chain, ...(problem.details ?? [])] }];
  }

  missing(who: string, wanted: Token | string, qualifiers?: readonly string[]): Problem {
    const { catalog } = this;
    if (typeof wanted !== 'string' && qualifiers?.length) {
      const others = catalog.all(wanted).map((bean) => [bean.name, ...(bean.declaration.qualifiers ?? [])].join(' + '));
      if (others.length > 0) {
        return {
          description: `${who} needs ${withArticle(wanted)} qualified as ${qualifiers.join(' and ')}, and there is none.`,
          details: [`The beans of that type are: ${abridge(others, ', ')}`],
          action: 'Ask for one of those, or put the @Qualifier on a bean.',
        };
      }
    }
    const { details, cures } = this.#absenceOf(wanted);
    const isName = typeof wanted === 'string';
    const define = isName ? `define a bean named ${wanted}` : `define ${withArticle(wanted)} bean`;
    const action = [...cures, define].map(
      (cure, index) => (index === 0 ? cure[0]!.toUpperCase() : cure[0]!.toLowerCase()) + cure.slice(1),
    );
    const hint = isName
      ? didYouMean(
          wanted,
          catalog.beans.map(({ name }) => name),
        )
      : '';
    return {
      description: `${who} needs ${isName ? `a bean named ${wanted}` : withArticle(wanted)}, and there is none.${hint}`,
      details: isName || details.length > 0 ? details : this.#lookalikes(wanted),
      action: `${action.join(', or ')}.`,
    };
  }

  ambiguous(who: string, wanted: Token, matches: readonly Blueprint[]): Problem {
    const arePrimary = matches.every(({ isPrimary }) => isPrimary);
    const shown = matches.slice(0, 20).map((bean) => `${bean.name}: ${this.describe(bean)}`);
    return {
      description: `${who} needs one ${nameOf(wanted)}, but ${matches.length} ${arePrimary ? 'are marked @Primary' : 'match'}.`,
      details: matches.length > shown.length ? [...shown, `and ${matches.length - shown.length} more`] : shown,
      action: `${arePrimary ? 'Keep @Primary on only one' : 'Mark one @Primary'}, or choose with qualified(${nameOf(wanted)}, '${matches[0]!.name}') or take all(${nameOf(wanted)}).`,
    };
  }

  ring(ring: readonly Blueprint[]): Problem {
    return {
      description: `These beans depend on each other in a cycle: ${abridge(
        [...ring, ring[0]!].map(({ label }) => label),
        ' → ',
        20,
      )}.`,
      details: ring.slice(0, 20).map((bean) => this.describe(bean)),
      action:
        'Inject one of them as provider(…) and call get() after construction, or move what they share into a third bean.',
    };
  }

  /** `Needed through: SignupController → SignupService → Mailer`, if anything needs the bean. */
  chain(bean: Blueprint, last?: string): string[] {
    this.#consumers ??= new Map(
      this.catalog.beans.toReversed().flatMap((each) => each.dependencies.map((needed) => [needed, each] as const)),
    );
    const most = this.#chains++ < FULL_CHAINS ? Infinity : 6;
    const chain = new Set([bean]);
    for (const each of chain) if (chain.size < most) chain.add(this.#consumers.get(each) ?? each);
    const labels = [...chain].reverse().map(({ label }) => label);
    return chain.size > 1 ? [`Needed through: ${abridge(last ? [...labels, last] : labels, ' → ')}`] : [];
  }

  #absenceOf(wanted: Token | string): Absence {
    this.#absent ??= this.candidates.filter(({ state }) => state === 'rejected');
    if (!this.#absences.has(wanted)) this.#absences.set(wanted, explainAbsence(wanted, this.#absent, this.environment));
    return this.#absences.get(wanted)!;
  }

  #lookalikes(wanted: Token): string[] {
    const [twin] = this.catalog.index.by('typeName', wanted.name);
    if (twin)
      return [`${this.describe(twin)} is of another type with the same name. Is its module or package loaded twice?`];
    if (typeof wanted !== 'function' || !declarationOf(wanted)?.bean) return [];
    return [
      `${wanted.name} is a component, but nothing registers it. Export it from a scanned file (the one that calls bootstrap() is not scanned), or @Import it.`,
    ];
  }
}

function withArticle(type: Token): string {
  return `${/^[aeio]/i.test(type.name) ? 'an' : 'a'} ${nameOf(type)}`;
}

function describeSite(site: Site): string {
  if ('field' in site) return `its field ${String(site.field)}`;
  const name = parameterName(site.code, site.index);
  return `parameter ${site.index + 1}${name ? ` (${name})` : ''}`;
}
