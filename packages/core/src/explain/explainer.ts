// Words the wiring problems, in one place.
import type { Candidate } from '../candidates/candidate.js';
import type { Environment } from '../config/environment.js';
import { declarationOf } from '../metadata/declaration.js';
import { membersOf } from '../metadata/inheritance.js';
import { abridge, eitherOf, type Problem, withDetail } from '../problems/problem.js';
import { didYouMean } from '../problems/suggest.js';
import { locate } from '../resources/locate.js';
import { parameterName } from '../resources/source-text.js';
import { nameOf, type Token } from '../tokens/token.js';
import type { Catalog } from '../wire/catalog.js';
import type { Unknown } from '../wire/points.js';
import type { WiredBean } from '../wire/wired-bean.js';
import type { Site } from '../wire/points.js';
import type { Fault } from '../wire/wirer.js';
import { type Absence, explainAbsence } from './absence.js';
import type { Reasons } from './reasons.js';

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
  'undecorated-base': [
    'the constructor is that of a base class without a class decorator, so its types are unknown',
    'List the dependencies on the subclass, as in @Service({ inject: [Other] }). If it needs none, write inject: [].',
  ],
  'not-a-dependency': [
    'what is given for it is not a dependency',
    'An inject list holds classes, tokens, and the results of optional, all, qualified, provider and value.',
  ],
};

const LISTENER = {
  static: ['is static', 'Make it a method of the bean.'],
  parameters: ['takes more than the event', 'Inject the rest into its class.'],
  event: [
    'does not name the class of its event',
    'Write @EventListener(OrderPlaced), with a class. If that is undefined, two files import each other: move the event into a file of its own.',
  ],
} as const;

// Past this many problems, chains are cut short so that wording them all stays linear.
const FULL_CHAINS = 50;

export class Explainer {
  #consumers: Map<WiredBean, WiredBean> | undefined;
  #chains = 0;
  readonly #absences = new Map<Token | string, Absence>();

  constructor(
    private readonly catalog: Catalog,
    readonly reasons: Reasons,
    private readonly environment: Environment,
  ) {}

  /** `Books (src/books.ts:12)`, for a bean or for one of its methods. */
  describe({ candidate, type, label }: WiredBean, method?: string | symbol): string {
    const { root } = this.environment.resources;
    if (method === undefined) return candidate.describeIn(root);
    const code = membersOf(type).find(({ key }) => key === method)?.method;
    const place = code && locate(code, root);
    return `${type?.name ?? label}#${String(method)}${place ? ` (${place})` : ''}`;
  }

  clash(name: string, candidates: readonly Candidate[]): Problem {
    return {
      description: `Two beans are named ${name}.`,
      details: candidates.map((each) => each.describeIn(this.environment.resources.root)),
      action: "Rename one, as in @Bean('other'), or give them conditions that exclude each other.",
    };
  }

  fault(fault: Fault): Problem[] {
    const { bean, site } = fault;
    const who = this.describe(bean);
    if (fault.kind === 'problems') {
      const detail = `Needed by ${who}${site ? `, for ${describeSite(site)}` : ''}`;
      return withDetail(fault.problems, detail);
    }
    if (fault.kind === 'listener') {
      const [cause, action] = LISTENER[fault.flaw];
      return [{ description: `The listener ${this.describe(bean, fault.member.key)} ${cause}.`, action }];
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
    return [
      {
        ...problem,
        details: [
          ...(site && 'field' in site ? [`For ${describeSite(site)}`] : []),
          ...chain,
          ...(problem.details ?? []),
        ],
      },
    ];
  }

  missing(who: string, wanted: Token | string, qualifiers?: readonly string[]): Problem {
    const { catalog } = this;
    if (typeof wanted !== 'string' && qualifiers?.length) {
      const others = catalog
        .ofType(wanted)
        .map((bean) => [bean.name, ...(bean.declaration.qualifiers ?? [])].join(' + '));
      if (others.length > 0) {
        return {
          description: `${who} needs ${withArticle(wanted)} qualified as ${qualifiers.join(' and ')}, and there is none.`,
          details: [`The beans of that type are: ${abridge(others, ', ')}`],
          action: 'Ask for one of those, or put the @Qualifier on a bean.',
        };
      }
    }
    const { details, actions } = this.#absenceOf(wanted);
    const isName = typeof wanted === 'string';
    const define = isName ? `define a bean named ${wanted}` : `define ${withArticle(wanted)} bean`;
    const hint = isName
      ? didYouMean(
          wanted,
          catalog.beans.map(({ name }) => name),
        )
      : '';
    return {
      description: `${who} needs ${isName ? `a bean named ${wanted}` : withArticle(wanted)}, and there is none.${hint}`,
      details: isName || details.length > 0 ? details : this.#lookalikes(wanted),
      action: `${eitherOf([...actions, define])}.`,
    };
  }

  ambiguous(who: string, wanted: Token, matches: readonly WiredBean[]): Problem {
    const arePrimary = matches.every(({ isPrimary }) => isPrimary);
    const shown = matches.slice(0, 20).map((bean) => `${bean.name}: ${this.describe(bean)}`);
    return {
      description: `${who} needs one ${nameOf(wanted)}, but ${matches.length} ${arePrimary ? 'are marked @Primary' : 'match'}.`,
      details: matches.length > shown.length ? [...shown, `and ${matches.length - shown.length} more`] : shown,
      action: `${arePrimary ? 'Keep @Primary on only one' : 'Mark one @Primary'}, or choose with qualified(${nameOf(wanted)}, '${matches[0]!.name}') or take all(${nameOf(wanted)}).`,
    };
  }

  cycle(cycle: readonly WiredBean[], verb: 'depend on' | 'await' = 'depend on'): Problem {
    return {
      description: `These beans ${verb} each other in a cycle: ${abridge(
        [...cycle, cycle[0]!].map(({ label }) => label),
        ' → ',
        20,
      )}.`,
      details: cycle.slice(0, 20).map((bean) => this.describe(bean)),
      action: `${verb === 'await' ? 'Let one of them ask for the other only after it is initialised' : 'Inject one of them as provider(…) and call get() after construction'}, or move what they share into a third bean.`,
    };
  }

  /** `Needed through: SignupController → SignupService → Mailer`, if anything needs the bean. */
  chain(bean: WiredBean, last?: string): string[] {
    this.#consumers ??= new Map(
      this.catalog.beans.toReversed().flatMap((each) => each.dependencies.map((needed) => [needed, each] as const)),
    );
    const most = this.#chains++ < FULL_CHAINS ? Infinity : 6;
    const chain = new Set([bean]);
    for (const each of chain) if (chain.size < most) chain.add(this.#consumers.get(each) ?? each);
    const labels = [...chain].reverse().map(({ label }) => label);
    return chain.size > 1 ? [`Needed through: ${abridge(last ? [...labels, last] : labels, ' → ')}`] : [];
  }

  /** A bean that is given this one itself, rather than a provider or its value in an expression. */
  directConsumerOf(bean: WiredBean): WiredBean | undefined {
    return this.catalog.beans.find(({ wiring: { needs, args, recipients } }) =>
      [...args, ...(recipients?.values() ?? [])]
        .flat()
        .some((injection) => typeof injection === 'number' && needs[injection] === bean),
    );
  }

  #absenceOf(wanted: Token | string): Absence {
    if (!this.#absences.has(wanted)) this.#absences.set(wanted, explainAbsence(wanted, this.reasons, this.environment));
    return this.#absences.get(wanted)!;
  }

  #lookalikes(wanted: Token): string[] {
    const [kept] = this.catalog.ofType(wanted);
    if (kept) return [`${this.describe(kept)} has that type, but its autowireCandidate or defaultCandidate is false.`];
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
