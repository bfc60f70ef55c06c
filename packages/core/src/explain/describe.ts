import type { Candidate } from '../candidates/candidate.js';
import type { RecordedOutcome } from '../candidates/evaluator.js';
import { isPropertiesClass } from '../config/binding/properties-class.js';
import type { PropertyDescription } from '../config/listing.js';
import { membersOf } from '../metadata/inheritance.js';
import type { Problem } from '../problems/problem.js';
import type { Decision } from '../register/decision.js';
import type { Wired } from '../wire/wire.js';
import { misspellingOf } from './absence.js';
import type { Explained } from './explain.js';
import type { ConditionReport, ConditionReportData } from './report.js';
import type { SectionDescription } from './sections.js';
import { unloadedTextOf } from './unloaded.js';

/** One condition's answer. A property without a value is not set. */
export interface OutcomeDescription {
  readonly condition: string;
  readonly match: boolean;
  readonly message: string;
  /** What would change the answer. */
  readonly action?: string;
  /** The same as `action`. */
  readonly cure?: string;
  readonly beans: readonly string[];
  readonly missing: readonly string[];
  readonly properties: readonly {
    readonly key: string;
    readonly value?: string;
    readonly origin?: string;
    readonly hint?: string;
  }[];
}

/** A class or bean method, whether it became a bean or not. Numbers are positions in the list of candidates. */
export interface CandidateDescription {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly label: string;
  readonly kind: 'component' | 'configuration' | 'auto-configuration' | 'method' | 'properties';
  readonly isPresent: boolean;
  readonly types: readonly string[];
  readonly scope: string;
  readonly traits: readonly string[];
  readonly place?: string;
  /** A method's class, or the classes that import or scan it. */
  readonly parents: readonly number[];
  readonly dependencies: readonly number[];
  readonly outcomes: readonly OutcomeDescription[];
  /** For an auto-configuration that was never imported: the capitalised names in its module's text. */
  readonly mentions?: readonly string[];
}

/** A whole plan as JSON data. */
export interface PlanDescription {
  readonly profiles: readonly string[];
  readonly candidates: readonly CandidateDescription[];
  readonly conditions: ConditionReportData;
  readonly properties: readonly PropertyDescription[];
  /** Listeners, and what starters add with `@PlanSection`. */
  readonly sections: readonly SectionDescription[];
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

export function describePlan({ catalog }: Wired, explained: Explained, report: ConditionReport): PlanDescription {
  const { reasons } = explained.explainer;
  const { environment } = explained.view;
  const { sections, problems } = explained.sections();
  const beans = new Map(catalog.beans.map((bean) => [bean.candidate, bean]));
  const candidates = [...new Set([...beans.keys(), ...reasons.decisions.map(({ candidate }) => candidate)])];
  const positions = new Map(candidates.map((candidate, position) => [candidate, position]));
  const positionsOf = (list: readonly Candidate[] = []): number[] =>
    [...new Set(list)].flatMap((each) => positions.get(each) ?? []);
  const hints = new Map<string, string | undefined>();

  const describeOutcome = ({
    condition,
    match,
    message,
    action,
    beans: named = [],
    missing = [],
    properties,
  }: RecordedOutcome): OutcomeDescription => ({
    condition,
    match,
    message: environment.mask(message),
    action: action && environment.mask(action),
    cure: action && environment.mask(action),
    beans: named,
    missing: missing.map(({ name }) => name),
    properties: [...new Set(condition === 'ProfileCondition' ? ['vernal.profiles.active'] : properties)].map((key) => {
      const found = environment.describeProperty(key);
      if (found) return { key, value: found.value, origin: found.origin };
      if (!hints.has(key)) hints.set(key, misspellingOf(key, environment));
      return { key, hint: hints.get(key) };
    }),
  });

  const describeCandidate = (candidate: Candidate): CandidateDescription => {
    const [bean, decision] = [beans.get(candidate), reasons.decisionOn(candidate)];
    const { primary, fallback, lazy, qualifiers = [], scope = 'singleton' } = candidate.declaration;
    return {
      name: bean?.name ?? candidate.name,
      aliases: candidate.aliases.length > 0 ? candidate.aliases : undefined,
      label: candidate.label,
      kind: kindOf(candidate, decision),
      isPresent: bean !== undefined || decision?.isAccepted === true,
      types: candidate.types.map(({ name }) => name).filter((name) => name && name !== 'BoundProperties'),
      scope,
      traits: [
        ...Object.entries({ primary, fallback, lazy }).flatMap(([trait, isSet]) => (isSet ? trait : [])),
        ...qualifiers.map((each) => `qualifier ${each}`),
        ...candidate.aliases.map((each) => `alias ${each}`),
      ],
      place: candidate.placeIn(environment.resources.root),
      parents: positionsOf(decision?.parents),
      dependencies: positionsOf(bean?.dependencies.map((each) => each.candidate)),
      outcomes: decision?.outcomes?.map(describeOutcome) ?? [],
      mentions: namesIn(candidate),
    };
  };

  return {
    profiles: environment.activeProfiles,
    candidates: candidates.map(describeCandidate),
    conditions: report.toJSON(),
    properties: environment.listProperties(),
    sections,
    problems: [...explained.problems, ...problems],
    warnings: explained.warnings,
  };
}

function kindOf(candidate: Candidate, decision: Decision | undefined): CandidateDescription['kind'] {
  if (candidate.member) return 'method';
  if (decision?.isDeferred) return 'auto-configuration';
  if (isPropertiesClass(candidate.type)) return 'properties';
  const definesBeans = candidate.recipe.kind === 'importer' || membersOf(candidate.type).some(({ bean }) => bean);
  return definesBeans || candidate.metadata.isAnnotated('Configuration') ? 'configuration' : 'component';
}

function namesIn(candidate: Candidate): string[] | undefined {
  const text = unloadedTextOf(candidate);
  return text === undefined ? undefined : [...new Set(text.match(/\b[A-Z][\w$]+/g))];
}
