import { dirname } from 'node:path';
import { Candidate, lowerFirst } from '../candidates/candidate.js';
import { ConditionEvaluator, type Evaluation } from '../candidates/evaluator.js';
import type { DeferredConfiguration, ScanRequest, Sources } from '../candidates/sources.js';
import { refuseUncalled } from '../decorators/uncalled.js';
import { type ClassDeclaration, NONE } from '../metadata/declaration.js';
import { type Problem, problemsOf, VernalError, withDetail } from '../problems/problem.js';
import { Resources } from '../resources/resources.js';
import type { Class } from '../tokens/token.js';
import { importerOf, isSelector, runImporter } from './importers.js';
import { readResourceBeans } from './resource-beans.js';
import { Scanner } from './scan.js';

interface Entry extends Evaluation {
  /** Its importers, or a method's class. One must be live, unless it is a root. */
  parents: readonly Entry[];
  /** Its bean methods, and the beans that its files or its `register` define. They take their turns right after it. */
  contents: readonly Entry[];
  /** Registered or scanned by the context itself. */
  isRoot: boolean;
  /** A root without conditions, which takes part whatever else does. */
  isSettled: boolean;
  /** An auto-configuration. */
  isDeferred?: boolean;
  isExcluded?: boolean;
  isDropped?: boolean;
  /** Its position among the turns, or -1 if it has none. */
  turn: number;
}

export type ParsedCandidate = Readonly<Entry>;

export interface Parsed {
  /** Every candidate met, dropped ones too. */
  readonly all: readonly ParsedCandidate[];
  /** Those that are left to be decided, in turn order. */
  readonly turns: readonly ParsedCandidate[];
  /** Those among them that are not settled. */
  readonly open: readonly ParsedCandidate[];
  /** Those that are in the registry already. */
  readonly listed: readonly Candidate[];
  /** Every class that a scanned file exports, component or not. */
  readonly exported: ReadonlySet<Class>;
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

/**
 * Follows scans and imports, drops what its conditions refuse, and settles the turn order. With `ignoresConditions`, it
 * finds everything that the application could ever contain.
 */
export function parse(sources: Sources, ignoresConditions = false): Promise<Parsed> {
  return new Parser(sources, ignoresConditions).parse();
}

/** The turn of a class while what it imports is being parsed. It is still a small integer to V8. */
const AFTER_ITS_IMPORTS = 2 ** 30 - 1;

class Parser {
  readonly #all: Entry[] = [];
  readonly #turns: Entry[] = [];
  readonly #open: Entry[] = [];
  /** The classes that their conditions refused, and what those import. */
  readonly #dropped: Entry[] = [];
  readonly #byClass = new Map<unknown, Entry>();
  readonly #evaluator: ConditionEvaluator;
  #scanner: Scanner | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly ignoresConditions: boolean,
  ) {
    // Replacements are seen from the start, so that defaults step aside for them.
    const replacements = [...sources.replacements.values()].filter(({ type }) => type);
    const turnOf = ({ recipe, type }: Candidate): number =>
      recipe.kind === 'class' ? this.#byClass.get(type)!.turn : -1;
    this.#evaluator = new ConditionEvaluator(sources, replacements, turnOf);
  }

  async parse(): Promise<Parsed> {
    const { registered, deferred } = this.sources;
    const roots = registered.map((root) => (isScan(root) ? root : this.#visibleEntryFor(root, undefined)));
    for (let at = 0; at < roots.length; at++) {
      const root = roots[at];
      const pending =
        root && ('folder' in root ? this.#scan(root, undefined, true) : this.#meet(root, undefined, true));
      if (pending) await pending;
    }
    for (const each of deferred) await this.#defer(each);
    const warnings = this.#scanner?.warnings((type) => this.#byClass.has(type)) ?? NONE;
    for (const entry of this.#dropped) this.#rememberImportsOf(entry);
    const { listed, problems } = this.#evaluator;
    const exported = this.#scanner?.exported ?? new Set();
    return { all: this.#all, turns: this.#turns, open: this.#open, listed, exported, problems, warnings };
  }

  async #defer(deferred: DeferredConfiguration): Promise<void> {
    const outcomes = deferred.outcome && [
      { ...deferred.outcome, action: deferred.outcome.action ?? deferred.outcome.cure },
    ];
    if ('type' in deferred) {
      const entry = this.#entryFor(deferred.type, undefined);
      if (entry === undefined) return;
      entry.isDeferred = true;
      await this.#meet(entry, undefined, false);
      entry.outcomes ??= outcomes;
    } else {
      const { name, file, isExcluded = false } = deferred;
      const candidate = new Candidate({ label: name, name: lowerFirst(name), recipe: { kind: 'unloaded', file } });
      Object.assign(this.#add(candidate, NONE), { isDropped: true, isDeferred: true, isExcluded, outcomes });
    }
  }

  #add(candidate: Candidate, parents: readonly Entry[]): Entry {
    const entry: Entry = {
      candidate,
      parents,
      contents: NONE,
      turn: -1,
      isListed: false,
      isRoot: false,
      isSettled: false,
    };
    this.#all.push(entry);
    return entry;
  }

  #entryFor(type: unknown, importer: Entry | undefined): Entry | undefined {
    const known = this.#byClass.get(type);
    // A selector chooses anew for each class that imports it.
    if (known && !(isSelector(type) && known.turn !== AFTER_ITS_IMPORTS)) return known;
    if (typeof type !== 'function' || !Object.hasOwn(type, 'prototype')) return this.#refuse(type, importer);
    const candidate = Candidate.ofClass(type);
    const entry = candidate.isPlain
      ? this.#add(candidate, NONE)
      : this.#addWithMethods(importerOf(candidate) ?? candidate);
    this.#byClass.set(type, entry);
    return entry;
  }

  #addWithMethods(candidate: Candidate): Entry {
    const entry = this.#add(candidate, NONE);
    entry.contents = candidate.beanMethods().map((method) => this.#add(method, [entry]));
    return entry;
  }

  /** As in Spring, what is registered or scanned outright is in the registry before any of its conditions runs. */
  #visibleEntryFor(type: unknown, scanning: Entry | undefined): Entry | undefined {
    const entry = this.#entryFor(type, scanning);
    if (entry === undefined || entry === scanning || entry.candidate.declaration.conditions) return entry;
    this.#evaluator.setListed(entry, true);
    entry.isSettled ||= scanning === undefined;
    return entry;
  }

  /** Gives a promise only if there is something to wait for. `isVisible`: it shows in the registry before its turn. */
  #meet(entry: Entry, importer: Entry | undefined, isVisible: boolean): Promise<void> | undefined {
    if (importer === undefined) entry.isRoot = true;
    else if (entry.parents === NONE) entry.parents = [importer];
    else (entry.parents as Entry[]).push(importer);
    if (entry.turn !== -1 || entry.isDropped) return undefined;
    if (!entry.candidate.isPlain && expands(entry.candidate)) return this.#expand(entry, isVisible);
    if (isVisible && !entry.isListed) this.#evaluator.setListed(entry, true);
    return this.#takeTurn(entry);
  }

  async #expand(entry: Entry, wouldBeVisible: boolean): Promise<void> {
    const [evaluator, { environment }, { candidate }] = [this.#evaluator, this.sources, entry];
    const {
      imports = NONE,
      scans = NONE,
      propertySources = NONE,
      resources = NONE,
      file,
    } = candidate.declaration as ClassDeclaration;
    entry.turn = AFTER_ITS_IMPORTS;
    const conditions = this.ignoresConditions ? NONE : evaluator.conditionsOf(entry);
    const early = conditions?.filter(({ phase }) => phase !== 'REGISTER_BEAN');
    // This await also keeps a long chain of imports off the call stack.
    if (!early || !(await evaluator.holds(entry, early)))
      return void this.#dropped.push(Object.assign(entry, { isDropped: true, turn: -1 }));
    const isVisible = wouldBeVisible && early.length === conditions!.length;
    if (isVisible) evaluator.setListed(entry, true);

    const files = new Resources(environment.resources.root, environment.resources.cwd, file && dirname(file));
    for (const location of this.ignoresConditions ? NONE : propertySources)
      await this.#reporting(entry, () => environment.addPropertySource(location, '@PropertySource', files));
    for (const scan of scans) await this.#scan(scan, entry, isVisible);
    const brought = await this.#reporting(undefined, () =>
      runImporter(candidate, entry.parents[0]?.candidate, evaluator.context),
    );
    for (const type of [...imports, ...(brought?.imports ?? NONE)]) {
      const imported = this.#entryFor(type, entry);
      if (imported) await this.#meet(imported, entry, false);
    }
    const contents = [...entry.contents, ...(brought?.beans ?? NONE).map((bean) => this.#add(bean, [entry]))];
    for (const location of resources) {
      const found = await this.#reporting(entry, () =>
        readResourceBeans(location, files, environment, evaluator.problems),
      );
      for (const { candidate: bean, outcomes } of found ?? NONE) {
        const added = Object.assign(this.#add(bean, [entry]), { outcomes, isDropped: bean.recipe.kind === 'unloaded' });
        if (!added.isDropped) contents.push(added);
      }
    }
    entry.contents = contents;
    this.#takeTurn(entry);
  }

  async #scan(request: ScanRequest, scanning: Entry | undefined, isVisible: boolean): Promise<void> {
    const hasImports = scanning?.candidate.metadata.isAnnotated('Import') === true;
    const scanner = (this.#scanner ??= new Scanner(this.sources, this.#evaluator.problems));
    const types = await this.#reporting(scanning, () => scanner.scan(request, hasImports));
    const found = (types ?? NONE).map((type) =>
      isVisible ? this.#visibleEntryFor(type, scanning)! : this.#entryFor(type, scanning)!,
    );
    for (const each of found) if (each !== scanning) await this.#meet(each, scanning, isVisible);
  }

  #takeTurn(entry: Entry): undefined {
    entry.turn = this.#turns.push(entry) - 1;
    if (!entry.isSettled) this.#open.push(entry);
    if (entry.contents.length > 0) for (const inner of entry.contents) this.#takeTurn(inner);
    return undefined;
  }

  /** What a dropped class imports takes no turn, but is kept so that its absence can be explained. */
  #rememberImportsOf(dropped: Entry): void {
    for (const type of (dropped.candidate.declaration as ClassDeclaration).imports ?? NONE) {
      if (typeof type === 'function' && Object.hasOwn(type, 'prototype') && !this.#byClass.has(type))
        this.#dropped.push(Object.assign(this.#entryFor(type, dropped)!, { isDropped: true, parents: [dropped] }));
    }
  }

  #refuse(type: unknown, importer: Entry | undefined): undefined {
    const who = importer ? `${this.#describe(importer)} imports` : 'The context is given';
    try {
      refuseUncalled(type);
      throw new VernalError({
        description: `${who} ${typeof type === 'function' ? 'a function' : String(type)}, which is not a class.`,
        action: 'Name a class there. If it is undefined, two files import each other: move one of the classes.',
      });
    } catch (error) {
      return this.#report(undefined, error);
    }
  }

  async #reporting<T>(subject: Entry | undefined, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      return this.#report(subject, error);
    }
  }

  #report(subject: Entry | undefined, error: unknown): undefined {
    const problems = problemsOf(error, (description) => ({ description, action: 'Fix the decorator.' }));
    this.#evaluator.problems.push(
      ...(subject ? withDetail(problems, `Met while reading ${this.#describe(subject)}`) : problems),
    );
    return undefined;
  }

  #describe({ candidate }: Entry): string {
    return candidate.describeIn(this.sources.environment.resources.root);
  }
}

function expands({ declaration, recipe }: Candidate): boolean {
  const { conditions, imports, scans, propertySources, resources } = declaration as ClassDeclaration;
  return Boolean(conditions ?? imports ?? scans ?? propertySources ?? resources ?? recipe.kind === 'importer');
}

function isScan(root: unknown): root is ScanRequest {
  return typeof root === 'object' && root !== null && 'folder' in root;
}
