import type { Environment } from '../config/environment.js';
import { loadingSettings } from '../config/binding/settings.js';
import { isPostProcessor } from '../container/extensions.js';
import { secondCopyProblem } from '../metadata/copies.js';
import { membersOf } from '../metadata/members.js';
import { locate } from '../problems/locate.js';
import { maskProblem, type Problem, problemsOf, withoutRepeats } from '../problems/problem.js';
import type { Modules } from '../resources/modules.js';
import type { Token } from '../tokens/token.js';
import { type Candidate, NONE } from './candidate.js';
import { Catalog } from './catalog.js';
import { Explainer } from './explain.js';
import { hardNeeds, isEager, needsAndCalls, reaches, sortBeans } from './order.js';
import { Parser, type Roots } from './parse.js';
import { Plan, type PlanView, type Workings } from './plan.js';
import { type Blueprint, inOrder } from './planned-bean.js';
import { Planning, type TimingListener } from './planning.js';
import { Registrar } from './register.js';
import { applyReplacements, type Replacement, standIns } from './replace.js';
import { Scanner } from './scan.js';
import { mentionedProfiles, propertiesClassesOf, type Survey } from './survey.js';
import { strayKeys } from './unknown-keys.js';
import { definitionProblems, needsChecking } from './validate.js';
import { Wirer } from './wire.js';

export interface PlanRequest extends Roots {
  readonly environment: Environment;
  readonly modules: Modules;
  readonly parent: Catalog | undefined;
  readonly replacements: readonly Replacement[];
  /** The modules that a scan must leave out. */
  readonly entries: readonly (string | undefined)[];
  /** The custom scopes that were registered outright, or in a parent. */
  readonly scopes: readonly string[];
  readonly contextType: Token;
  readonly onTiming: TimingListener | undefined;
}

/** Parses, registers and wires. It creates nothing, and reports problems in the plan rather than by throwing. */
export async function makePlan(request: PlanRequest): Promise<Plan> {
  const { environment, modules, parent, onTiming } = request;
  const planning = new Planning(environment, modules, parent?.registry, onTiming);
  const { candidates, problems } = planning;
  const lap = stopwatch(onTiming);

  const stands = standIns(request.replacements);
  for (const stand of stands.values()) if (stand.type) planning.list(stand);
  const scanner = new Scanner(planning, request.entries);
  const parser = new Parser(planning, scanner);
  await parser.parse(request);
  lap('parse');

  await new Registrar(planning, parser.turns).register();
  const accepted = applyReplacements(
    parser.turns.filter(({ state }) => state === 'accepted'),
    stands,
    planning,
  );
  lap('register');

  const catalog = new Catalog(parent);
  const stated = statedNames(accepted, planning);
  for (const candidate of accepted) catalog.add(candidate, stated);
  const wirer = new Wirer(catalog, environment, request.contextType);
  wirer.wireAll();
  const explainer = new Explainer(catalog, candidates, environment);
  const view = viewOf(catalog, explainer, request);
  const order = orderBeans(catalog, explainer, problems);
  checkBeans(catalog.beans, request.scopes, view, explainer, problems);
  for (const fault of wirer.faults.splice(0)) problems.push(...explainer.fault(fault));
  const warnings = checkKeys(planning, scanner);
  lap('wire');

  // With two copies of this package, every other problem is only a symptom.
  const copies = secondCopyProblem(() => [
    ...candidates.flatMap(({ declaringClass }) => declaringClass ?? []),
    ...scanner.exported,
  ]);
  const masked = (copies ? [copies] : withoutRepeats(problems)).map((problem) => maskProblem(problem, environment));
  return new Plan(
    { view, catalog, candidates, wirer, ...order },
    masked,
    warnings.map((each) => environment.mask(each)),
  );
}

export async function makeSurvey(request: PlanRequest): Promise<Survey> {
  const planning = new Planning(request.environment, request.modules, undefined, undefined);
  const scanner = new Scanner(planning, request.entries);
  await new Parser(planning, scanner, true).parse(request);
  return {
    propertiesClasses: [...loadingSettings(), ...propertiesClassesOf(planning.candidates, scanner.exported)],
    profiles: mentionedProfiles(planning.candidates, request.environment),
  };
}

/** Each call reports the time since the one before as a phase. */
export function stopwatch(onTiming: TimingListener | undefined): (phase: string) => void {
  let last = performance.now();
  return (phase) => onTiming?.('phase', phase, -last + (last = performance.now()));
}

function statedNames(accepted: readonly Candidate[], planning: Planning): Map<string, Candidate> | undefined {
  const stated = new Map<string, Candidate>();
  for (const candidate of accepted) {
    if (!candidate.isNameStated) continue;
    const first = stated.get(candidate.name);
    if (first === undefined) stated.set(candidate.name, candidate);
    else {
      planning.problems.push({
        description: `Two beans are named ${candidate.name}.`,
        details: [first, candidate].map((each) => planning.describe(each)),
        action: "Rename one, as in @Bean('other'), or give them conditions that exclude each other.",
      });
    }
  }
  return stated.size > 0 ? stated : undefined;
}

function orderBeans(
  catalog: Catalog,
  explainer: Explainer,
  problems: Problem[],
): Pick<Workings, 'processors' | 'creationOrder' | 'callRings'> {
  const { beans } = catalog;
  const processors = inOrder(beans.filter(isPostProcessor));
  // A scoped bean is created in the middle of a call, so its scope and the singletons that it needs must exist by then.
  const scopes = new Set(beans.filter((bean) => bean.isScoped).map(({ scope }) => scope));
  const isRoot = (bean: Blueprint): boolean =>
    isEager(bean) || bean.isScoped || scopes.has(bean.declaration.providesScope!);
  const roots = [...processors, ...beans.filter(isRoot)];

  const hinted = sortBeans(roots, beans.length, needsAndCalls);
  const { sorted } = hinted.rings.length === 0 ? hinted : sortBeans(roots, beans.length, hardNeeds);
  const isWhole = hinted.rings.length === 0 && sorted.length === beans.length;
  for (const ring of isWhole ? NONE : sortBeans(beans, beans.length, hardNeeds).rings)
    problems.push(explainer.ring(ring));
  return {
    processors,
    creationOrder: sorted.filter(({ scope }) => scope === 'singleton'),
    callRings: new Set(hinted.rings.flat()),
  };
}

function checkBeans(
  beans: readonly Blueprint[],
  registered: readonly string[],
  view: PlanView,
  explainer: Explainer,
  problems: Problem[],
): void {
  const decorated = beans.filter(needsChecking);
  const scopes = [...registered, ...decorated.flatMap(({ declaration }) => declaration.providesScope ?? NONE)];
  for (const bean of decorated) {
    problems.push(...definitionProblems(bean, scopes, explainer));
    for (const check of bean.declaration.checks ?? NONE) {
      try {
        problems.push(...(check(view) ?? NONE));
      } catch (error) {
        const found = problemsOf(error, (message) => ({
          description: `The plan check of ${explainer.describe(bean)} threw: ${message}`,
          action: 'Let it return problems instead.',
        }));
        problems.push(...found);
      }
    }
  }
}

/** Gives the warnings; in strict mode, unknown keys become problems instead. */
function checkKeys({ environment, candidates, problems, warnings }: Planning, scanner: Scanner): string[] {
  let isStrict = false;
  try {
    isStrict = environment.isStrict;
  } catch (error) {
    problems.push(...problemsOf(error, (description) => ({ description, action: 'Correct it.' })));
  }
  const stray = strayKeys(environment, candidates, scanner.exported);
  if (isStrict) problems.push(...stray);
  const fromKeys = isStrict ? [] : stray.map(({ description, action }) => `${description} ${action}`);
  return [...environment.store.sources.flatMap((source) => source.warnings), ...fromKeys, ...warnings];
}

function viewOf(catalog: Catalog, explainer: Explainer, { environment, modules }: PlanRequest): PlanView {
  return {
    beans: catalog.beans,
    environment,
    modules,
    beansOfType: (type) => catalog.all(type),
    injected: (type) => (catalog.choose(type).length === 1 ? catalog.choose(type)[0] : undefined),
    reaches: (from, target) => reaches(from as Blueprint, target as Blueprint),
    describeBean(bean, method) {
      if (method === undefined) return explainer.describe(bean as Blueprint);
      const held =
        typeof bean.type === 'function' ? membersOf(bean.type).find(({ member }) => member.key === method) : undefined;
      const place = held?.member.method && locate(held.member.method, environment.resources.root);
      return `${bean.type?.name ?? bean.label}#${String(method)}${place ? ` (${place})` : ''}`;
    },
  };
}
