import { dirname } from 'node:path';
import type { ConditionOutcome } from '../conditions/condition.js';
import { type ClassDeclaration, declarationOf } from '../metadata/declaration.js';
import { refuseUncalled } from '../metadata/decorator.js';
import { problemsOf, VernalError } from '../problems/problem.js';
import { Resources } from '../resources/resources.js';
import type { Class } from '../tokens/token.js';
import { Candidate, lowerFirst, NONE } from './candidate.js';
import type { Planning } from './planning.js';
import { readResourceBeans } from './resource-beans.js';
import type { ScanRequest, Scanner } from './scan.js';

/** A configuration that is parsed after all the application's own: an auto-configuration. */
export type DeferredConfiguration =
  | { readonly type: Class; readonly outcome?: ConditionOutcome & { readonly condition: string } }
  | {
      /** It was never imported, so all that is known is its name, its module and why. */
      readonly name: string;
      readonly file?: string;
      readonly outcome: ConditionOutcome & { readonly condition: string };
      readonly isExcluded?: boolean;
    };

export interface Roots {
  readonly registered: readonly (Class | ScanRequest)[];
  readonly deferred: readonly DeferredConfiguration[];
}

// Still a small integer to V8. A larger one would make it rebuild every candidate.
const LAST_TURN = 2 ** 30 - 1;

/** The parse phase: follows scans and imports, drops what its conditions refuse, and settles the turn order. */
export class Parser {
  readonly turns: Candidate[] = [];
  readonly #met = new Map<Class, Candidate>();

  /** With `ignoresConditions`, it surveys everything that the application could ever contain. */
  constructor(
    private readonly planning: Planning,
    private readonly scanner: Scanner,
    private readonly ignoresConditions = false,
  ) {}

  async parse({ registered, deferred }: Roots): Promise<void> {
    const { planning } = this;
    // As in Spring, what is registered outright is in the registry before any condition runs.
    const direct = registered.map((root) =>
      typeof root === 'object' && root !== null && 'folder' in root ? root : this.#candidateFor(root, undefined),
    );
    for (const root of direct)
      if (root instanceof Candidate && root.declaration.conditions === undefined) planning.list(root);

    for (const root of direct) {
      if (root instanceof Candidate) {
        const pending = this.#meet(root, undefined, true);
        if (pending) await pending;
      } else if (root) await this.#scan(root, undefined, true);
    }
    for (const each of deferred) await this.#defer(each);
    planning.warnings.push(...this.scanner.warnings((type) => this.#met.has(type), deferred));
    for (const candidate of planning.candidates) if (candidate.state === 'rejected') this.#remember(candidate);
  }

  async #defer(deferred: DeferredConfiguration): Promise<void> {
    if ('type' in deferred) {
      const candidate = this.#candidateFor(deferred.type, undefined);
      if (candidate === undefined) return;
      candidate.isDeferred = true;
      await this.#meet(candidate, undefined, false);
      if (deferred.outcome && !candidate.outcomes) candidate.outcomes = [deferred.outcome];
      return;
    }
    const { name, file, outcome, isExcluded } = deferred;
    const facts = { state: 'rejected', isDeferred: true, isExcluded, unloadedFile: file, outcomes: [outcome] };
    this.planning.candidates.push(Object.assign(new Candidate(name, lowerFirst(name), undefined), facts));
  }

  #candidateFor(type: Class, importer: Candidate | undefined): Candidate | undefined {
    let candidate = this.#met.get(type);
    if (candidate !== undefined) return candidate;
    const declaration = typeof type === 'function' ? declarationOf(type) : undefined;
    if (declaration === undefined && !this.#isClass(type, importer)) return undefined;
    this.#met.set(type, (candidate = Candidate.ofClass(type, declaration)));
    this.planning.candidates.push(candidate);
    if (candidate.methods) for (const method of candidate.methods) this.planning.candidates.push(method);
    return candidate;
  }

  #isClass(type: unknown, importer: Candidate | undefined): boolean {
    if (typeof type === 'function' && type.prototype !== undefined) return true;
    const who = importer ? `${this.planning.describe(importer)} imports` : 'The context is given';
    this.#guard(who, () => {
      refuseUncalled(type);
      throw new VernalError({
        description: `${who} ${typeof type === 'function' ? 'a function' : String(type)}, which is not a class.`,
        action: 'Name a class there. If it is undefined, two files import each other: move one of the classes.',
      });
    });
    return false;
  }

  /** Gives a promise only if there is something to wait for; a plain component is done at once. */
  #meet(candidate: Candidate, importer: Candidate | undefined, isVisible: boolean): Promise<void> | undefined {
    if (importer) (candidate.parents ??= []).push(importer);
    else candidate.isDirect = true;
    if (candidate.turn !== -1) return undefined;
    // Marks it as met until it gets its real turn.
    candidate.turn = LAST_TURN;
    const { conditions, imports, scans, propertySources, resources } = candidate.declaration as ClassDeclaration;
    if (conditions ?? imports ?? scans ?? propertySources ?? resources) return this.#expand(candidate, isVisible);
    if (isVisible) this.planning.list(candidate);
    this.#append(candidate);
    return undefined;
  }

  /** `isVisible`: as in Spring, a registered or scanned class shows in the registry before its turn. */
  async #expand(candidate: Candidate, wouldBeVisible: boolean): Promise<void> {
    const { planning } = this;
    const {
      imports = NONE,
      scans = NONE,
      propertySources = NONE,
      resources = NONE,
      file,
    } = candidate.declaration as ClassDeclaration;
    const conditions = this.ignoresConditions ? NONE : planning.conditionsOf(candidate);
    // This await also keeps a long chain of imports off the call stack.
    if (
      !conditions ||
      !(await planning.holds(
        candidate,
        conditions.filter(({ phase }) => phase !== 'REGISTER_BEAN'),
      ))
    ) {
      candidate.state = 'rejected';
      return;
    }
    const isVisible = wouldBeVisible && conditions.every(({ phase }) => phase !== 'REGISTER_BEAN');
    if (isVisible) planning.list(candidate);

    const { root, cwd } = planning.environment.resources;
    const files = new Resources(root, cwd, file && dirname(file));
    for (const location of this.ignoresConditions ? NONE : propertySources) {
      this.#guard(candidate, () => planning.environment.addPropertySource(location, '@PropertySource', files));
    }
    for (const scan of scans) await this.#scan(scan, candidate, isVisible);
    for (const type of imports) {
      const imported = this.#candidateFor(type as Class, candidate);
      if (imported) await this.#meet(imported, candidate, false);
    }
    for (const location of resources) {
      const beans = await readResourceBeans(location, files, planning).catch((error: unknown) =>
        this.#report(candidate, error),
      );
      for (const bean of beans ?? NONE) {
        bean.parents = [candidate];
        planning.candidates.push(bean);
        if (bean.state !== 'rejected') (candidate.methods ??= []).push(bean);
      }
    }
    this.#append(candidate);
  }

  async #scan(request: ScanRequest, scanning: Candidate | undefined, isVisible: boolean): Promise<void> {
    const types = await this.scanner.scan(request).catch((error: unknown) => this.#report(scanning ?? 'A scan', error));
    const found = (types ?? NONE)
      .map((type) => this.#candidateFor(type, scanning)!)
      .filter((each) => each !== scanning);
    if (isVisible) for (const each of found) if (each.declaration.conditions === undefined) this.planning.list(each);
    for (const each of found) await this.#meet(each, scanning, isVisible);
  }

  #append(candidate: Candidate): void {
    candidate.turn = this.turns.push(candidate) - 1;
    if (candidate.methods) for (const method of candidate.methods) method.turn = this.turns.push(method) - 1;
  }

  /** What a dropped class holds and imports takes no turn, but is kept so that its absence can be explained. */
  #remember(dropped: Candidate): void {
    for (const method of dropped.methods ?? NONE) method.state = 'rejected';
    for (const type of (dropped.declaration as ClassDeclaration).imports ?? NONE) {
      if (typeof type !== 'function' || type.prototype === undefined || this.#met.has(type)) continue;
      Object.assign(this.#candidateFor(type, dropped)!, { state: 'rejected', parents: [dropped] });
    }
  }

  #guard(subject: Candidate | string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#report(subject, error);
    }
  }

  #report(subject: Candidate | string, error: unknown): undefined {
    const problems = problemsOf(error, (description) => ({ description, action: 'Mend the decorator.' }));
    const details = typeof subject === 'string' ? [] : [`Met while reading ${this.planning.describe(subject)}`];
    this.planning.problems.push(
      ...problems.map((problem) => ({ ...problem, details: [...(problem.details ?? []), ...details] })),
    );
    return undefined;
  }
}
