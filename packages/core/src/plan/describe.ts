import type { ConditionReportData } from '../conditions/report.js';
import type { PropertyDescription } from '../config/listing.js';
import type { Problem } from '../problems/problem.js';
import { misspellingOf } from './absence.js';
import type { Candidate, RecordedOutcome } from './candidate.js';
import type { Plan } from './plan.js';
import { placeOf } from './planning.js';
import { unloadedTextOf } from './unloaded.js';

/** One condition's answer. A property without a value is not set. */
export interface OutcomeDescription {
  readonly condition: string;
  readonly match: boolean;
  readonly message: string;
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
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

export function describePlan(plan: Plan): PlanDescription {
  const { catalog, view, candidates: met } = plan.workings;
  const { environment } = view;
  const beans = new Map(catalog.beans.map((bean) => [bean.candidate, bean]));
  const candidates = [...new Set([...beans.keys(), ...met])];
  const positions = new Map(candidates.map((candidate, position) => [candidate, position]));
  const positionsOf = (list: readonly Candidate[] = []): number[] =>
    [...new Set(list)].flatMap((each) => positions.get(each) ?? []);
  const hints = new Map<string, string | undefined>();

  const describeOutcome = ({
    condition,
    match,
    message,
    cure,
    beans: named = [],
    missing = [],
    properties,
  }: RecordedOutcome): OutcomeDescription => ({
    condition,
    match,
    message: environment.mask(message),
    cure: cure && environment.mask(cure),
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
    const bean = beans.get(candidate);
    const { primary, fallback, lazy, qualifiers = [], scope = 'singleton' } = candidate.declaration;
    return {
      name: bean?.name ?? candidate.name,
      label: candidate.label,
      kind: kindOf(candidate),
      isPresent: bean !== undefined,
      types: candidate.types.map(({ name }) => name).filter((name) => name && name !== 'BoundProperties'),
      scope,
      traits: [
        ...Object.entries({ primary, fallback, lazy }).flatMap(([trait, isSet]) => (isSet ? trait : [])),
        ...qualifiers.map((each) => `qualifier ${each}`),
      ],
      place: placeOf(candidate, environment.resources.root),
      parents: positionsOf(candidate.parents),
      dependencies: positionsOf(bean?.dependencies.map((each) => each.candidate)),
      outcomes: candidate.outcomes?.map(describeOutcome) ?? [],
      mentions: namesIn(candidate),
    };
  };

  return {
    profiles: environment.activeProfiles,
    candidates: candidates.map(describeCandidate),
    conditions: plan.conditionReport.toJSON(),
    properties: environment.listProperties(),
    problems: plan.problems,
    warnings: plan.warnings,
  };
}

function kindOf(candidate: Candidate): CandidateDescription['kind'] {
  if (candidate.member) return 'method';
  if (candidate.isDeferred) return 'auto-configuration';
  if (candidate.types.some(({ name }) => name === 'BoundProperties')) return 'properties';
  return candidate.methods?.length || candidate.metadata.isAnnotated('Configuration') ? 'configuration' : 'component';
}

function namesIn(candidate: Candidate): string[] | undefined {
  return candidate.unloadedFile ? [...new Set(unloadedTextOf(candidate).match(/\b[A-Z][\w$]+/g))] : undefined;
}
