import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@vernal/autoconfigure';
import type { Job } from '../declarations/job.js';
import { JobProperties } from '../declarations/properties.js';
import type { Claim, JobStore, Setback } from '../storage/job-store.js';
import { SHUTDOWN } from './attempt.js';
const MOST_CLAIMED = 500;
/** A worker claims ahead only what it would get through in this time, so slow jobs are spread over all instances. */
const AHEAD_MILLISECONDS = 50;
/** After it has emptied the queue, a worker lets a stream of jobs gather, rather than spend two queries on each. */
const GATHER_MILLISECONDS = 50;

export interface WorkerParts {
  readonly store: JobStore;
  readonly properties: JobProperties;
  readonly logger: Logger;
  /** Gives a setback unless the job has succeeded. It never rejects, and ends once the controller aborts. */
  readonly attempt: (claim: Claim, controller: AbortController) => Promise<Setback | undefined>;
}

/** Works through the jobs of one name. */
export class Worker {
  /** All that it holds, until the store has heard how each ended. */
  readonly #held = new Set<Claim>();
  readonly #running = new Set<AbortController>();
  #waiting: Claim[] = [];
  #ended: [Claim, Setback | undefined][] = [];
  #timers: NodeJS.Timeout[] = [];
  #claiming: Promise<void> | undefined;
  #isReporting = false;
  /** Whether the store may have a job that is due. */
  #isWanted = false;
  #isStopping = false;
  #isRenewing = false;
  #trouble: unknown;
  #usualMilliseconds = Infinity;
  #emptiedAt = -Infinity;

  constructor(
    private readonly job: Job,
    private readonly parts: WorkerParts,
  ) {}

  /** Without `polls`, it works only when it is drained. */
  start(polls: boolean): void {
    const { lease, pollInterval } = this.parts.properties;
    this.#timers = [
      setInterval(() => void this.#renew(), lease / 3).unref(),
      ...(polls ? [setInterval(() => this.wake(), pollInterval)] : []),
    ];
    if (polls) this.wake();
  }

  wake(): void {
    this.#isWanted = true;
    this.#proceed();
  }

  /** Says whether there was anything to do. */
  async drain(): Promise<boolean> {
    this.#trouble = undefined;
    let hasWorked = false;
    for (this.wake(); this.#claiming !== undefined || this.#held.size > 0;) {
      await (this.#claiming ?? sleep(2));
      hasWorked ||= this.#held.size > 0;
      if (this.#trouble) throw this.#trouble;
    }
    return hasWorked;
  }

  /** Lets running jobs finish. What is left at the deadline is aborted, and given back. */
  async stop(deadline: number): Promise<void> {
    this.#isStopping = true;
    const until = async (isDone: () => boolean, end: number): Promise<void> => {
      for (this.#proceed(); !isDone() && performance.now() < end; this.#proceed()) await sleep(10);
    };
    await until(() => this.#running.size === 0, deadline);
    for (const controller of this.#running) controller.abort(SHUTDOWN);
    await until(() => this.#held.size === 0 && !this.#claiming, performance.now() + 2000);
    this.#timers.forEach(clearInterval);
    this.#held.clear();
  }

  #proceed(): void {
    const { concurrency } = this.job;
    if (this.#isStopping) this.#giveBack();
    while (this.#running.size < concurrency && this.#waiting.length > 0) void this.#run(this.#waiting.shift()!);
    if (this.#ended.length > 0 && !this.#isReporting) {
      this.#isReporting = true;
      void this.#report().finally(() => ((this.#isReporting = false), this.#proceed()));
    }
    if (
      this.#isStopping ||
      !this.#isWanted ||
      this.#waiting.length > 0 ||
      this.#held.size > 2 * MOST_CLAIMED + concurrency
    )
      return;
    const ahead = Math.floor((concurrency * AHEAD_MILLISECONDS) / this.#usualMilliseconds);
    const most = Math.min(MOST_CLAIMED, concurrency - this.#running.size + (ahead > concurrency ? ahead : 0));
    if (this.#running.size < concurrency)
      this.#claiming ??= this.#claim(most).finally(() => ((this.#claiming = undefined), this.#proceed()));
  }

  async #claim(most: number): Promise<void> {
    const { store, properties } = this.parts;
    const pause = this.#emptiedAt + GATHER_MILLISECONDS - performance.now();
    // On SQLite all of this is synchronous, and requests must have their turn too.
    await (pause > 0 && properties.worker ? sleep(pause) : nextTurn());
    this.#isWanted = false;
    if (this.#isStopping) return;
    try {
      const claims = await store.claim(this.job.name, most);
      if (claims.length > 0 && claims.length < most) this.#emptiedAt = performance.now();
      for (const claim of claims) this.#held.add(claim);
      this.#waiting.push(...claims);
      this.#isWanted ||= claims.length > 0;
      this.#trouble = undefined;
    } catch (error) {
      this.#complain(error);
    }
  }

  async #run(claim: Claim): Promise<void> {
    const [controller, started] = [new AbortController(), performance.now()];
    this.#running.add(controller);
    const setback = await this.parts.attempt(claim, controller);
    const took = performance.now() - started + 0.01;
    this.#usualMilliseconds =
      this.#usualMilliseconds === Infinity ? Math.max(took, 20) : 0.8 * this.#usualMilliseconds + 0.2 * took;
    this.#running.delete(controller);
    this.#ended.push([claim, setback]);
    this.#proceed();
  }

  /** While the database is away it tries again, and the leases are kept, so that a finished job does not run twice. */
  async #report(): Promise<void> {
    const { store, properties } = this.parts;
    await nextTurn();
    const ended = this.#ended.splice(0);
    try {
      const done = ended.flatMap(([claim, setback]) => (setback ? [] : claim));
      if (done.length > 0) await store.remove(this.job.name, done);
      for (const [claim, setback] of ended) if (setback) await store.setBack(claim, setback);
      for (const [claim] of ended) this.#held.delete(claim);
      this.#isWanted ||= ended.some(([, setback]) => setback && 'delay' in setback && setback.delay === 0);
    } catch (error) {
      this.#complain(error);
      await sleep(properties.pollInterval, undefined, { ref: false });
      this.#ended.push(...ended.filter(([claim]) => this.#held.has(claim)));
    }
  }

  async #renew(): Promise<void> {
    // What was claimed ahead must not wait behind jobs that have turned out slow.
    if (this.#running.size >= this.job.concurrency && this.#waiting.length > 0) this.#giveBack();
    this.#proceed();
    if (this.#isRenewing) return;
    this.#isRenewing = true;
    await this.parts.store.renew(this.job.name, [...this.#held]).catch((error: unknown) => this.#complain(error));
    this.#isRenewing = false;
  }

  #giveBack(): void {
    for (const claim of this.#waiting.splice(0)) this.#ended.push([claim, { stored: claim.stored, delay: 0 }]);
  }

  #complain(err: unknown): void {
    if (!this.#trouble)
      this.parts.logger.warn({ err }, `The worker for ${this.job.name} cannot use the database, and waits.`);
    this.#trouble = err;
  }
}
