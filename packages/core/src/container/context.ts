import type { ConditionReport } from '../conditions/report.js';
import { isPropertiesClass } from '../config/binding/properties-class.js';
import { Environment } from '../config/environment.js';
import { callerOf } from '../metadata/caller.js';
import { Explainer } from '../plan/explain.js';
import type { DeferredConfiguration } from '../plan/parse.js';
import type { Plan } from '../plan/plan.js';
import { type Blueprint, inOrder } from '../plan/planned-bean.js';
import { makePlan, makeSurvey, type PlanRequest, stopwatch } from '../plan/planner.js';
import type { TimingListener } from '../plan/planning.js';
import type { Replacement } from '../plan/replace.js';
import type { ScanRequest } from '../plan/scan.js';
import type { Survey } from '../plan/survey.js';
import { maskProblem, problemsOf, StartupError, VernalError } from '../problems/problem.js';
import { knownOptions } from '../problems/unknown-options.js';
import { Modules } from '../resources/modules.js';
import { type Class, isToken, type Token } from '../tokens/token.js';
import { Container } from './container.js';
import type { CustomScope } from './extensions.js';
import { boxed } from './pending.js';
import { Running } from './running.js';

/** How a context is set up. */
export interface ContextOptions {
  /** By default the parent's, or else an empty one. */
  readonly environment?: Environment;
  /** A refreshed context whose beans this one can inject. */
  readonly parent?: ApplicationContext;
  /** What an `ApplicationRunner` is given. */
  readonly args?: readonly string[];
  /** Modules that count as not installed. */
  readonly hiddenModules?: readonly string[];
  /** The module that is waiting for the start, which scans leave out. */
  readonly entry?: string;
  /** Hears of unknown keys and of hooks that fail while closing. By default they go to `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
  /** Hears how long each phase, scanned import and singleton took. */
  readonly onTiming?: TimingListener;
  /** Called once the context has closed. */
  readonly onClose?: () => void;
}

const OPTIONS: readonly (keyof ContextOptions)[] = [
  'environment',
  'parent',
  'args',
  'hiddenModules',
  'entry',
  'onWarning',
  'onTiming',
  'onClose',
];

/** Plans a set of beans, creates them, and closes them. Many can live side by side. */
export class ApplicationContext implements AsyncDisposable {
  readonly environment: Environment;
  readonly parent: ApplicationContext | undefined;
  /** Finds modules from the application root. */
  readonly modules: Modules;

  readonly #options: ContextOptions;
  readonly #registered: (Class | ScanRequest)[] = [];
  readonly #deferred: DeferredConfiguration[] = [];
  readonly #replacements: Replacement[] = [];
  readonly #scopes = new Map<string, CustomScope>();
  readonly #entries: (string | undefined)[];
  #planning: Promise<Plan> | undefined;
  #plan: Plan | undefined;
  #container: Container | undefined;
  #running: Running | undefined;
  #starting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: ContextOptions = {}) {
    this.#options = knownOptions('ApplicationContext', options, OPTIONS);
    this.parent = options.parent;
    this.environment = options.environment ?? options.parent?.environment ?? new Environment();
    this.modules = new Modules([this.environment.resources.root], options.hiddenModules);
    this.#entries = [options.entry, process.argv[1]];
  }

  /** Adds classes, decorated or not. */
  register(...classes: Class[]): this {
    this.#mustBeOpen('register');
    for (const type of classes) this.#registered.push(type);
    return this;
  }

  /** Adds the components exported under the folders, given relative to the calling file. */
  scan(...folders: (string | URL)[]): this {
    this.#mustBeOpen('scan');
    // oxlint-disable-next-line typescript/unbound-method -- names a stack frame
    const file = callerOf(this.scan);
    this.#entries.push(file);
    for (const folder of folders.length > 0 ? folders : [undefined]) this.#registered.push({ folder, file });
    return this;
  }

  /** Adds configurations that come after all the others, in the given order. This is how auto-configurations arrive. */
  defer(...configurations: DeferredConfiguration[]): this {
    this.#mustBeOpen('defer');
    this.#deferred.push(...configurations);
    return this;
  }

  /** Puts an object in place of the beans of a type, or of the one with a name. It is neither initialised nor closed. */
  replaceBean<T>(target: Token<T> | string, instance: T): this {
    this.#mustBeOpen('replaceBean');
    if (instance === undefined) throw new TypeError('replaceBean() needs the object to use, but got undefined.');
    this.#replacements.push({ target, instance });
    return this;
  }

  registerScope(name: string, scope: CustomScope): this {
    this.#mustBeOpen('registerScope');
    this.#scopes.set(name, scope);
    return this;
  }

  /** Makes the plan and creates nothing. Problems are listed in the plan, not thrown. */
  prepare(): Promise<Plan> {
    return (this.#planning ??= (async () => (this.#plan = await makePlan(this.#request())))());
  }

  /** Finds every properties class and profile that the application mentions, whatever its conditions say. */
  survey(): Promise<Survey> {
    return makeSurvey(this.#request());
  }

  /** Plans, creates and starts the beans. On failure it closes what it had created, and rejects with a `StartupError`. */
  async refresh(): Promise<this> {
    if (this.#starting ?? this.#closing)
      throw misuse('A context can be refreshed once, and not after it is closed.', 'Make a new context.');
    try {
      await (this.#starting = this.#start());
      await this.#running?.run(this.#options.args ?? []);
      return this;
    } catch (error) {
      await this.close();
      const problems = problemsOf(error, (description) => ({ description, action: 'Mend the cause.' }));
      const cause = error instanceof VernalError ? error.cause : error;
      throw new StartupError(
        problems.map((problem) => maskProblem(problem, this.environment)),
        cause === undefined ? undefined : { cause },
      );
    }
  }

  /** Available once the context is prepared or refreshed, even if the start failed. */
  get plan(): Plan {
    if (this.#plan) return this.#plan;
    throw misuse('The context has no plan yet.', 'Await refresh() or prepare() first.');
  }

  get conditionReport(): ConditionReport {
    return this.plan.conditionReport;
  }

  getBean<T>(token: Token<T>): T;
  getBean<T = unknown>(name: string): T;
  getBean(wanted: Token | string): unknown {
    return this.#builtIn(wanted) ?? this.#live.obtainNow(this.#find(wanted));
  }

  /** Like `getBean`, for a lazy or prototype bean whose creation is asynchronous. */
  getBeanAsync<T>(token: Token<T>): Promise<T>;
  getBeanAsync<T = unknown>(name: string): Promise<T>;
  async getBeanAsync(wanted: Token | string): Promise<unknown> {
    const bean = this.#builtIn(wanted) ? undefined : this.#find(wanted);
    return !bean || bean.isScoped ? this.getBean(wanted as Token) : (await boxed(this.#live.obtain(bean)))[0];
  }

  /** This context's own beans of a type, by name, in `@Order`. A scoped bean is given as its proxy. */
  getBeansOfType<T>(token: Token<T>): Map<string, T> {
    const container = this.#live;
    const beans = inOrder(container.workings.catalog.index.by('type', token));
    return new Map(
      beans.map((bean) => [bean.name, (bean.isScoped ? container.obtain(bean) : container.obtainNow(bean)) as T]),
    );
  }

  /** The names of this context's own beans, in turn order. */
  getBeanDefinitionNames(): string[] {
    return this.plan.beans.map(({ name }) => name);
  }

  /** Whether this context or a parent has a bean with this name, or of this type. */
  containsBean(wanted: string | Token): boolean {
    const { catalog } = this.plan.workings;
    return typeof wanted === 'string' ? catalog.named(wanted) !== undefined : catalog.choose(wanted).length > 0;
  }

  /** Stops and closes the beans in reverse, once. A hook that fails is reported as a warning, and the rest still run. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #start(): Promise<void> {
    const { workings, problems, warnings } = await this.prepare();
    const { onTiming } = this.#options;
    const warn = (message: string): void => this.#warn(message);
    if (problems.length > 0) {
      // A misspelt key is often the cause of a missing one.
      const [first, ...rest] = problems;
      const shown = problems.flatMap(({ details = [] }) => details).join();
      const unsaid = warnings
        .filter((warning) => !shown.includes(warning.split(',')[0]!))
        .map((warning) => `Warning: ${warning}`);
      throw new VernalError([{ ...first!, details: [...(first!.details ?? []), ...unsaid] }, ...rest]);
    }
    if (this.#closing) return;

    const explainer = new Explainer(workings.catalog, workings.candidates, this.environment);
    const parent = this.parent && this.parent.#live;
    this.#container = new Container(workings, explainer, {
      context: this,
      parent,
      scopes: this.#scopes,
      warn,
      onTiming,
    });
    this.#running = new Running(this.#container, warn);
    const lap = stopwatch(onTiming);
    // Whoever hears the warnings may want a bean, such as the logger, to say them with.
    await this.#running.create().finally(() => warnings.forEach(warn));
    lap('create');
    await this.#running.start();
    lap('start');
  }

  async #close(): Promise<void> {
    if (this.#running) this.#running.isStopping = true;
    await this.#starting?.catch(() => undefined);
    await this.#running?.close();
    this.#options.onClose?.();
  }

  #request(): PlanRequest {
    const parent = this.parent && this.parent.#live;
    return {
      registered: this.#registered,
      deferred: this.#deferred,
      replacements: this.#replacements,
      environment: this.environment,
      modules: this.modules,
      parent: parent?.workings.catalog,
      entries: this.#entries,
      scopes: [...this.#scopes.keys(), ...(parent?.scopeNames ?? [])],
      contextType: ApplicationContext,
      onTiming: this.#options.onTiming,
    };
  }

  get #live(): Container {
    if (this.#container) return this.#container;
    throw misuse(
      'The context has not been refreshed.',
      'Await refresh() before asking it for beans, or using it as a parent.',
    );
  }

  #builtIn(wanted: unknown): object | undefined {
    return wanted === ApplicationContext ? this : wanted === Environment ? this.environment : undefined;
  }

  #find(wanted: Token | string): Blueprint {
    if (typeof wanted !== 'string' && !isToken(wanted))
      throw new TypeError(`getBean() takes a class, a token or a name, but got ${typeof wanted}.`);
    const { workings, explainer } = this.#live;
    const matches =
      typeof wanted === 'string' ? [workings.catalog.named(wanted) ?? []].flat() : workings.catalog.choose(wanted);
    if (matches.length === 1) return matches[0]!;
    const problem =
      matches.length === 0
        ? explainer.missing('getBean()', wanted)
        : explainer.ambiguous('getBean()', wanted as Token, matches);
    const action = isPropertiesClass(wanted)
      ? 'A properties class becomes a bean once something injects, imports or registers it.'
      : problem.action;
    throw new VernalError(maskProblem({ ...problem, action }, this.environment));
  }

  #mustBeOpen(method: string): void {
    if (this.#planning)
      throw misuse(`${method}() comes too late: the context is already planned.`, 'Call it before refresh().');
  }

  #warn(message: string): void {
    const masked = this.environment.mask(message);
    if (this.#options.onWarning) this.#options.onWarning(masked);
    else process.emitWarning(masked, 'VernalWarning');
  }
}

function misuse(description: string, action: string): VernalError {
  return new VernalError({ description, action });
}
