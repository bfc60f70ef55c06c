import type { Sources } from '../candidates/sources.js';
import type { PlanCheckFunction, PlanView } from '../extensions/plan-view.js';
import { secondCopyProblem } from '../metadata/copies.js';
import { NONE } from '../metadata/declaration.js';
import type { Parsed } from '../parse/parse.js';
import { maskProblem, type Problem, problemsOf, withoutRepeats } from '../problems/problem.js';
import type { Registered } from '../register/decision.js';
import { reaches } from '../wire/order.js';
import type { Wired } from '../wire/wire.js';
import type { WiredBean } from '../wire/wired-bean.js';
import { definitionProblems } from './definitions.js';
import { Explainer } from './explainer.js';
import { Reasons } from './reasons.js';
import { type SectionDescription, sectionsOf } from './sections.js';
import { strayKeys } from './unknown-keys.js';

type Finding = Problem & { isWarning?: boolean };

export interface Explained {
  readonly explainer: Explainer;
  readonly view: PlanView;
  /** With secrets masked, as are the warnings. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  /** Made when they are asked for, since a start shows none. */
  readonly sections: () => { readonly sections: readonly SectionDescription[]; readonly problems: readonly Problem[] };
}

/** Checks the wired beans, and words all that the stages have found. `scopes` exist without a bean that provides them. */
export function explain(
  parsed: Parsed,
  registered: Registered,
  wired: Wired,
  sources: Sources & { readonly scopes: readonly string[] },
): Explained {
  const { environment } = sources;
  const explainer = new Explainer(wired.catalog, new Reasons(registered), environment);
  const view = viewOf(wired, explainer, sources);
  const found: Finding[] = parsed.problems.concat(
    registered.problems,
    wired.clashes.map(({ name, candidates }) => explainer.clash(name, candidates)),
    wired.cycles.map((cycle) => explainer.cycle(cycle)),
    wired.notable.length > 0 ? beanProblems(wired.notable, sources.scopes, explainer, view) : NONE,
    wired.faults.flatMap((fault) => explainer.fault(fault)),
  );
  const hasKeys = environment.store.sources.some(({ root }) => root.children);
  const all = hasKeys ? found.concat(strayKeys(environment, registered, parsed.exported)) : found;
  // With two copies of this package, every other problem is only a symptom.
  const copies = secondCopyProblem(() => [
    ...parsed.all.flatMap(({ candidate }) => candidate.declaringClass ?? NONE),
    ...parsed.exported,
  ]);
  const problems = copies ? [copies] : withoutRepeats(all.filter(({ isWarning }) => !isWarning));
  const warnings = environment.store.sources
    .flatMap((source) => source.warnings)
    .concat(all.filter(({ isWarning }) => isWarning).map(sentencesOf), parsed.warnings);
  return {
    explainer,
    view,
    problems: problems.map((problem) => maskProblem(problem, environment)),
    warnings: warnings.map((warning) => environment.mask(warning)),
    sections: () => sectionsOf(wired, view),
  };
}

function sentencesOf({ description, details = NONE, action }: Problem): string {
  return [description, ...details, action].join(' ').trim();
}

/** What is wrong with the beans' own definitions, and what their plan checks find. */
function beanProblems(
  beans: readonly WiredBean[],
  given: readonly string[],
  explainer: Explainer,
  view: PlanView,
): Finding[] {
  const scopes = [...given, ...beans.flatMap(({ declaration }) => declaration.providesScope ?? NONE)];
  const found: Finding[] = [];
  for (const bean of beans) {
    definitionProblems(bean, scopes, explainer, found);
    for (const check of bean.declaration.checks ?? NONE)
      for (const each of runCheck(check as PlanCheckFunction, bean, view)) found.push(each);
  }
  return found;
}

function runCheck(check: PlanCheckFunction, bean: WiredBean, view: PlanView): readonly Problem[] {
  try {
    return [...(check(view) ?? NONE)];
  } catch (error) {
    return problemsOf(error, (message) => ({
      description: `The plan check of ${view.describeBean(bean)} threw: ${message}`,
      action: 'Let it return problems instead.',
    }));
  }
}

function viewOf({ catalog }: Wired, explainer: Explainer, { environment, modules }: Sources): PlanView {
  return Object.freeze({
    // A copy, since V8 walks a frozen list slowly.
    beans: Object.freeze(catalog.beans.slice()),
    environment,
    modules,
    beansOfType: (type) => catalog.ofType(type),
    injected: (type) => (catalog.choose(type).length === 1 ? catalog.choose(type)[0] : undefined),
    annotatedMethods: (annotation) =>
      catalog.beans.flatMap((bean) =>
        bean.metadata
          .getAnnotatedMethods(annotation)
          .map((metadata) => ({ bean, method: metadata.methodName!, metadata })),
      ),
    reaches: (from, target) => reaches(from as WiredBean, target as WiredBean),
    describeBean: (bean, method) => explainer.describe(bean as WiredBean, method),
  } satisfies PlanView);
}
