import { type AnnotatedMethod, type Decorator, defineAnnotation, duration, type PlanView } from '@vernal/core';
import { z } from 'zod';

/** How a job is run. A duration is a text such as `15m`, or milliseconds. */
export interface JobOptions {
  /** The default is 5. */
  readonly attempts?: number;
  /** The wait after the first failure, which then doubles. The default is 1s. */
  readonly backoff?: string | number;
  /** The default is 15m. */
  readonly timeout?: string | number;
  /** How many run at once on one instance. The default is 4. */
  readonly concurrency?: number;
}

/** A kind of job. */
export interface Job<Schema extends z.ZodType = z.ZodType> extends Readonly<Record<keyof JobOptions, number>> {
  readonly name: string;
  readonly schema: Schema;
}

/** What a job's handler gets. */
export type JobData<J extends Job> = z.output<J['schema']>;

/** One run of a job. */
export interface JobRun {
  readonly id: string;
  /** From 1. A run that a dead worker had begun does not count. */
  readonly attempt: number;
  /** Aborts at the job's timeout, and when a shutdown can wait no longer. */
  readonly signal: AbortSignal;
}

/** Every job of this process. A queue is made ahead, since a transaction cannot wait for that. */
export const definedJobs: Job[] = [];

/** Defines a job by its name, which is stored, and the schema of its data. */
export function job<Schema extends z.ZodType>(name: string, schema: Schema, options: JobOptions = {}): Job<Schema> {
  if (typeof name !== 'string' || !/^[\w./-]{1,100}$/.test(name))
    throw new TypeError(`The name of a job has up to 100 letters, digits and any of _ . / -, unlike "${name}".`);
  if (typeof schema?.safeParse !== 'function') throw new TypeError(`The job ${name} needs a zod schema for its data.`);
  const { data, error } = z
    .strictObject({
      attempts: z.int().min(1).default(5),
      backoff: duration({ min: 0 }).default(1000),
      timeout: duration({ min: 1, max: 12 * 3_600_000 }).default(900_000),
      concurrency: z.int().min(1).max(1000).default(4),
    })
    .safeParse(options);
  if (error) throw new TypeError(`The options of the job ${name} are wrong: ${z.prettifyError(error)}`);
  const defined = Object.freeze({ name, schema, ...data });
  definedJobs.push(defined);
  return defined;
}

/** Makes a method the handler of a job. It gets the data and a `JobRun`. */
export const JobHandler: (handled: Job) => Decorator = defineAnnotation(
  'JobHandler',
  { on: ['method'] },
  (handled: Job) => {
    if (!definedJobs.includes(handled))
      throw new TypeError(
        '@JobHandler() takes what job() has returned. If it got undefined, two files may import each other.',
      );
    return { attributes: { job: handled } };
  },
);

export interface Handled extends AnnotatedMethod {
  readonly job: Job;
}

export function handlersIn(plan: PlanView): Handled[] {
  return plan
    .annotatedMethods(JobHandler)
    .flatMap((each) =>
      each.metadata.getAllAnnotationAttributes(JobHandler).map(({ job: handled }) => ({ ...each, job: handled })),
    );
}
