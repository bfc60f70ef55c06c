import { type Sources, stopwatch } from '../candidates/sources.js';
import { describePlan, type PlanDescription } from '../explain/describe.js';
import { explain, type Explained } from '../explain/explain.js';
import { ConditionReport } from '../explain/report.js';
import { type Survey, surveyOf } from '../explain/survey.js';
import type { PlannedBean, PlanView } from '../extensions/plan-view.js';
import { parse } from '../parse/parse.js';
import type { Problem } from '../problems/problem.js';
import { register } from '../register/register.js';
import { type Surroundings, wire, type Wired } from '../wire/wire.js';

export interface PlanSources extends Sources, Surroundings {
  /** The custom scopes that were registered outright, or in a parent. */
  readonly scopes: readonly string[];
}

/** The whole way from decorators to a plan. It creates no bean, and reports problems in the plan rather than by throwing. */
export async function plan(sources: PlanSources): Promise<Plan> {
  const lap = stopwatch(sources.onTiming);
  const parsed = await parse(sources);
  lap('parse');
  const registered = await register(parsed, sources);
  lap('register');
  const wired = wire(registered, sources);
  const explained = explain(parsed, registered, wired, sources);
  lap('wire');
  return new Plan(wired, explained);
}

export async function survey(sources: Sources): Promise<Survey> {
  return surveyOf(await parse(sources, true), sources.environment);
}

/** Everything that was settled before the first bean is created. Nothing changes it. */
export class Plan {
  /** In turn order. */
  readonly beans: readonly PlannedBean[];
  /** While there is any, the application cannot start. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  readonly conditionReport: ConditionReport;
  /** Queries over the beans: the same that a `@PlanCheck` gets. */
  readonly view: PlanView;
  /** @internal */
  readonly wired: Wired;
  /** @internal */
  readonly explained: Explained;

  /** @internal */
  constructor(wired: Wired, explained: Explained) {
    const { view, problems, warnings, explainer } = explained;
    this.wired = wired;
    this.explained = explained;
    this.view = view;
    this.beans = view.beans;
    this.problems = Object.freeze(problems);
    this.warnings = Object.freeze(warnings);
    this.conditionReport = new ConditionReport(explainer.reasons, (text) => view.environment.mask(text));
    Object.freeze(this);
  }

  /** The plan as JSON data with secrets masked: every candidate, present or not, with its place and its reasons. */
  describe(): PlanDescription {
    return describePlan(this.wired, this.explained, this.conditionReport);
  }
}
