import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import { duration, Lifecycle, VernalError } from '@vernal/core';
import { z } from 'zod';
import { noDatabase } from '../checks/job-checks.js';
import { handlersIn, type Job } from '../declarations/job.js';
import { type EnqueueOptions, type FailedJob, type JobCounts, Jobs } from '../declarations/jobs.js';
import { JobProperties } from '../declarations/properties.js';
import { JobDatabase, type JobStore } from '../storage/job-store.js';
import { dataOf, type StoredJob, toStored } from '../storage/stored-job.js';
import { attempt, type AttemptParts } from './attempt.js';
import { Worker } from './worker.js';

const OPTIONS = z.strictObject({
  delay: duration({ min: 0, max: 3650 * 86_400_000 }).default(0),
  key: z.string().optional(),
});

/** Enqueues jobs, and keeps a worker for each that has a handler. */
export class StoredJobs extends Jobs implements Lifecycle {
  readonly #workers = new Map<string, Worker>();
  /** A handler must inherit nothing from whoever has enqueued its job. */
  readonly #outside = AsyncLocalStorage.snapshot();
  #store: Promise<JobStore> | undefined;

  constructor(
    private readonly database: JobDatabase | undefined,
    private readonly properties: JobProperties,
    private readonly parts: AttemptParts,
  ) {
    super();
  }

  /** An application that only has schedules gets no tables. */
  open(): Promise<JobStore> {
    if (!this.database) return Promise.reject(new VernalError(noDatabase('Jobs')));
    return (this.#store ??= this.#outside(() => this.database!.openStore()).catch(
      (error: unknown) => ((this.#store = undefined), Promise.reject(error)),
    ));
  }

  async enqueue<Schema extends z.ZodType>(
    job: Job<Schema>,
    data: z.input<Schema>,
    options?: EnqueueOptions,
  ): Promise<string> {
    if (typeof job?.schema?.safeParseAsync !== 'function')
      throw new TypeError('enqueue() takes what job() has returned, and then its data.');
    const refuse = (why: string, cause?: unknown): never => {
      throw new TypeError(`The job ${job.name} cannot be enqueued: ${why}`, { cause });
    };
    const settings = options === undefined ? undefined : OPTIONS.safeParse(options);
    if (settings?.error) refuse(z.prettifyError(settings.error));
    const { error } = await job.schema.safeParseAsync(data);
    if (error) refuse(z.prettifyError(error), error);
    let stored!: StoredJob;
    try {
      stored = toStored(data, this.parts.observer?.carry());
    } catch (cause) {
      refuse(`data${(cause as { path?: string }).path ?? ''} is not plain data.`, cause);
    }
    if (Buffer.byteLength(stored.data) > this.properties.maxSize)
      refuse(`Its data is larger than vernal.jobs.max-size (${this.properties.maxSize} bytes).`);

    const { delay = 0, key } = settings?.data ?? {};
    const hashed =
      key === undefined
        ? undefined
        : createHash('sha256')
            .update(JSON.stringify([job.name, key]))
            .digest('hex');
    const id = await (await this.open()).add(job.name, stored, Math.ceil(delay), hashed);
    if (delay === 0) this.#wake(job.name);
    return id;
  }

  async failed(): Promise<FailedJob[]> {
    return (await (await this.open()).failed()).map(({ id, name, stored, error }) => {
      try {
        return { id, name, data: dataOf(stored), error };
      } catch {
        return { id, name, data: stored?.data, error };
      }
    });
  }

  async retry(id: string): Promise<boolean> {
    const name = await (await this.open()).retry(id);
    if (name !== undefined) this.#wake(name);
    return name !== undefined;
  }

  async counts(): Promise<JobCounts> {
    const none = (): JobCounts[string] => ({ waiting: 0, running: 0, failed: 0 });
    const counts = new Map(Array.from(this.#workers.keys(), (name) => [name, none()]));
    for (const { name, state, count } of await (await this.open()).counts())
      counts.set(name, { ...(counts.get(name) ?? none()), [state]: Number(count) });
    return Object.fromEntries(counts);
  }

  async drain(): Promise<void> {
    // One job may enqueue another.
    while (
      (await this.#outside(() => Promise.all(Array.from(this.#workers.values(), (worker) => worker.drain())))).includes(
        true,
      )
    );
  }

  async start(): Promise<void> {
    const { properties, parts } = this;
    for (const handled of handlersIn(parts.context.plan.view)) {
      const worker = new Worker(handled.job, {
        store: await this.open(),
        properties,
        logger: parts.logger,
        attempt: (claim, controller) => attempt(handled, claim, controller, parts),
      });
      this.#workers.set(handled.job.name, worker);
      this.#outside(() => worker.start(properties.worker));
    }
  }

  async stop(): Promise<void> {
    const deadline = performance.now() + this.properties.shutdownTimeout;
    await this.#outside(() => Promise.all(Array.from(this.#workers.values(), (worker) => worker.stop(deadline))));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await (await this.#store?.catch(() => undefined))?.close?.();
  }

  #wake(name: string): void {
    const worker = this.properties.worker ? this.#workers.get(name) : undefined;
    if (worker) this.database!.afterCommit(() => this.#outside(() => worker.wake()));
  }
}
