import type { Candidate } from '../candidates/candidate.js';
import {
  type DeferredConfiguration,
  replacementFor,
  type ScanRequest,
  stopwatch,
  type TimingListener,
} from '../candidates/sources.js';
import { isPropertiesClass } from '../config/binding/properties-class.js';
import { Environment } from '../config/environment.js';
import type { ConditionReport } from '../explain/report.js';
import type { Survey } from '../explain/survey.js';
import { ApplicationEventPublisher } from '../extensions/events.js';
import type { CustomScope } from '../extensions/lifecycle.js';
import { type Plan, plan, type PlanSources, survey } from '../plan/plan.js';
import { maskProblem, type Problem, problemsOf, StartupError, VernalError } from '../problems/problem.js';
import { knownOptions } from '../problems/unknown-options.js';
import { callerOf } from '../resources/caller.js';
import { Modules } from '../resources/modules.js';
import { type Class, isToken, type Token } from '../tokens/token.js';
import { inOrder, type WiredBean } from '../wire/wired-bean.js';
import { Container } from './container.js';
import type { Creation } from './creation.js';
import { Publisher } from './publisher.js';
import { Running } from './running.js';
import { waitWatching } from './waiting.js';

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
  readonly #replacements = new Map<Token | string, Candidate>();
  readonly #publisher: Publisher;
  readonly #builtIns: Map<unknown, unknown>;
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
    this.#publisher = new Publisher(this.parent);
    this.#builtIns = new Map<unknown, unknown>([
      [ApplicationContext, this],
      [Environment, this.environment],
      [ApplicationEventPublisher, this.#publisher],
    ]);
  }

  /** Adds classes, decorated or not. */
  register(...classes: Class[]): this {
    this.#mustBeOpen('register');
    classes.forEach((type) => this.#registered.push(type));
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
    if (Object.is(target, ApplicationEventPublisher)) this.#builtIns.delete(target);
    this.#replacements.set(target, replacementFor(target, instance));
    return this;
  }

  registerScope(name: string, scope: CustomScope): this {
    this.#mustBeOpen('registerScope');
    this.#scopes.set(name, scope);
    return this;
  }

  /** Makes the plan and creates nothing. Problems are listed in the plan, not thrown. */
  prepare(): Promise<Plan> {
    return (this.#planning ??= (async () => (this.#plan = await plan(this.#sources())))());
  }

  /** Finds every properties class and profile that the application mentions, whatever its conditions say. */
  survey(): Promise<Survey> {
    return survey(this.#sources());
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
      const problems = problemsOf(error, (description) => ({ description, action: 'Fix the cause.' }));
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
    return this.#builtIns.get(wanted) ?? this.#live.get(this.#find(wanted));
  }

  /** Like `getBean`, for a lazy or prototype bean whose creation is asynchronous. */
  getBeanAsync<T>(token: Token<T>): Promise<T>;
  getBeanAsync<T = unknown>(name: string): Promise<T>;
  async getBeanAsync(wanted: Token | string): Promise<unknown> {
    return this.#builtIns.get(wanted) ?? (await this.#live.getAsync(this.#find(wanted)))[0];
  }

  /** This context's own beans of a type, by name, in `@Order`. A scoped bean is given as its proxy. */
  getBeansOfType<T>(token: Token<T>): Map<string, T> {
    const container = this.#live;
    const beans = inOrder(container.catalog.index.by('type', token));
    return new Map(
      beans.map((bean) => [bean.name, (bean.isScoped ? container.existing(bean) : container.get(bean)) as T]),
    );
  }

  /** The names of this context's own beans, in turn order. */
  getBeanDefinitionNames(): string[] {
    return this.plan.beans.map(({ name }) => name);
  }

  /** Whether this context or a parent has a bean with this name, or of this type. */
  containsBean(wanted: string | Token): boolean {
    const { catalog } = this.plan.wired;
    return typeof wanted === 'string' ? catalog.named(wanted) !== undefined : catalog.ofType(wanted).length > 0;
  }

  /** Stops and closes the beans in reverse, once. A hook that fails is reported as a warning, and the rest still run. */
  async close(): Promise<void> {
    let isAwaitedByHook = false;
    const closing = (this.#closing ??= this.#close());
    // The closing waits for the hooks, so a hook that awaits it goes on at once.
    await waitWatching(
      closing,
      (owner) =>
        !(isAwaitedByHook = owner === this.#container || this.#container?.unfinished.has(owner as Creation) === true),
    );
    if (!isAwaitedByHook) await closing;
  }

  /** Calls the `@EventListener` methods for an event, as the injectable `ApplicationEventPublisher` does. */
  publishEvent(event: object): Promise<void> {
    return this.#publisher.publishEvent(event);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #start(): Promise<void> {
    const { problems, warnings } = await this.prepare();
    const { onTiming } = this.#options;
    const warn = (message: string): void => this.#warn(message);
    if (problems.length > 0) throw new VernalError(withWarnings(problems, warnings));
    if (this.#closing) return;

    const parent = this.parent && this.parent.#live;
    this.#container = new Container(this.plan, { ...this.#sources(), parent, scopes: this.#scopes, warn });
    this.#running = new Running(this.#container, this.#publisher);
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

  #sources(): PlanSources {
    const parent = this.parent && this.parent.#live;
    return {
      registered: this.#registered,
      deferred: this.#deferred,
      replacements: this.#replacements,
      environment: this.environment,
      modules: this.modules,
      parentCatalog: parent?.catalog,
      parentRegistry: parent?.catalog.registry,
      entries: this.#entries,
      scopes: [...this.#scopes.keys(), ...(parent?.scopeNames ?? [])],
      builtIns: this.#builtIns,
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

  #find(wanted: Token | string): WiredBean {
    if (typeof wanted !== 'string' && !isToken(wanted))
      throw new TypeError(`getBean() takes a class, a token or a name, but got ${typeof wanted}.`);
    const { catalog, explainer } = this.#live;
    const matches = typeof wanted === 'string' ? [catalog.named(wanted) ?? []].flat() : catalog.lookUp(wanted);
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

/** A misspelt key is often the cause of a missing one. */
function withWarnings([first, ...rest]: readonly Problem[], warnings: readonly string[]): Problem[] {
  const shown = [first!, ...rest].flatMap(({ details = [] }) => details).join();
  const unsaid = warnings.filter((warning) => !shown.includes(warning.split(',')[0]!));
  return [
    { ...first!, details: [...(first!.details ?? []), ...unsaid.map((warning) => `Warning: ${warning}`)] },
    ...rest,
  ];
}

function misuse(description: string, action: string): VernalError {
  return new VernalError({ description, action });
}
