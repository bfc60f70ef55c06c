import { inspect } from 'node:util';
import { Logger } from '@vernal/autoconfigure';
import { ApplicationContext } from '@vernal/core';
import { z } from 'zod';
import type { Handled, JobRun } from '../declarations/job.js';
import { JobObserver } from '../declarations/observer.js';
import type { Claim, Setback } from '../storage/job-store.js';
import { dataOf } from '../storage/stored-job.js';

export const SHUTDOWN = new Error('The application is shutting down.');
const MOST_BACKOFF = 86_400_000;

export interface AttemptParts {
  readonly context: ApplicationContext;
  readonly logger: Logger;
  readonly observer: JobObserver | undefined;
}

/** Runs a handler once, and says what becomes of a job that has not succeeded. */
export async function attempt(
  { job, bean, method }: Handled,
  { id, stored }: Claim,
  controller: AbortController,
  { context, logger, observer }: AttemptParts,
): Promise<Setback | undefined> {
  const [{ name }, { signal }, number] = [job, controller, stored.failures + 1];
  let isFit = false;
  const run = async (): Promise<unknown> => {
    const given = dataOf(stored);
    // A refinement that throws may only have lost its database.
    isFit = true;
    const { data, error } = await job.schema.safeParseAsync(given);
    if (!(isFit = !error)) throw new Error(`The stored data no longer fits its schema: ${z.prettifyError(error)}`);
    return (await context.getBeanAsync<any>(bean.name))[method](data, { id, attempt: number, signal } satisfies JobRun);
  };
  const work = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      run().then(resolve, reject);
    });
  const timer = setTimeout(
    () => controller.abort(new Error(`The job has outlived its timeout of ${job.timeout} ms.`)),
    job.timeout,
  );
  try {
    await (observer ? observer.around({ kind: 'job', name, carried: stored.carried }, work) : work());
    return undefined;
  } catch (err) {
    if (err === SHUTDOWN) return { stored, delay: 0 };
    const isLast = !isFit || number >= job.attempts;
    logger[isLast ? 'error' : 'warn'](
      { err, job: name, id, attempt: number },
      `The job ${name} has failed${isLast ? ', and is kept' : ', and will run again'}.`,
    );
    const text = context.environment.mask(
      err instanceof Error ? err.message : typeof err === 'string' ? err : inspect(err),
    );
    const fate = isLast
      ? { error: Buffer.from(text.slice(0, 4000).replaceAll('\0', '')).toString() }
      : {
          delay: Math.ceil(Math.min(job.backoff * 2 ** Math.min(number - 1, 40), Math.max(MOST_BACKOFF, job.backoff))),
        };
    return { stored: { ...stored, failures: number }, ...fate };
  } finally {
    clearTimeout(timer);
  }
}
