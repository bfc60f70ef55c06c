import { ConditionReport } from '../conditions/report.js';
import type { Environment } from '../config/environment.js';
import type { Problem } from '../problems/problem.js';
import type { Modules } from '../resources/modules.js';
import type { Token } from '../tokens/token.js';
import type { Candidate } from './candidate.js';
import type { Catalog } from './catalog.js';
import { describePlan, type PlanDescription } from './describe.js';
import type { Blueprint, PlannedBean } from './planned-bean.js';
import type { Wirer } from './wire.js';

/** What a `@PlanCheck` may look at. */
export interface PlanView {
  /** In turn order. */
  readonly beans: readonly PlannedBean[];
  readonly environment: Environment;
  readonly modules: Modules;
  /** The beans of a type, by `@Order`. */
  beansOfType(type: Token): readonly PlannedBean[];
  /** The bean that injection by this type picks, if it picks exactly one. */
  injected(type: Token): PlannedBean | undefined;
  /** `Books (src/books.ts:12)`, for a bean or for one of its methods. */
  describeBean(bean: PlannedBean, method?: string | symbol): string;
  /** Whether one bean is given the other, at any remove. */
  reaches(from: PlannedBean, target: PlannedBean): boolean;
}

/** Returns what is wrong with a plan, if anything. */
export type PlanCheckFunction = (plan: PlanView) => readonly Problem[] | undefined;

/** @internal */
export interface Workings {
  readonly view: PlanView;
  readonly catalog: Catalog;
  readonly candidates: readonly Candidate[];
  readonly wirer: Wirer;
  /** Post-processors, in the order that they apply. */
  readonly processors: readonly Blueprint[];
  /** The singletons to create at the start, each after what it needs. */
  readonly creationOrder: readonly Blueprint[];
  /** Bean methods that seem to call each other in a ring. */
  readonly callRings: ReadonlySet<Blueprint>;
}

/** Everything that was settled before the first bean is created. */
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
  readonly workings: Workings;

  /** @internal */
  constructor(workings: Workings, problems: readonly Problem[], warnings: readonly string[]) {
    this.workings = workings;
    this.view = workings.view;
    this.beans = Object.freeze([...workings.catalog.beans]);
    this.problems = Object.freeze(problems);
    this.warnings = Object.freeze(warnings);
    this.conditionReport = new ConditionReport(workings.candidates, (text) => workings.view.environment.mask(text));
    Object.freeze(this);
  }

  /** The plan as JSON data with secrets masked: every candidate, present or not, with its place and its reasons. */
  describe(): PlanDescription {
    return describePlan(this);
  }
}
