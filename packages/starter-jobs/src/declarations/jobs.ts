import { z } from 'zod';
import type { Job } from './job.js';

/** The options of `enqueue`. */
export interface EnqueueOptions {
  /** A text such as `10m`, or milliseconds. */
  readonly delay?: string | number;
  /** While a job with this key waits, another is not added, and the id is that of the one that waits. */
  readonly key?: string;
}

/** A job whose last attempt has failed, or whose data no longer fits its schema. */
export interface FailedJob {
  readonly id: string;
  readonly name: string;
  readonly data: unknown;
  readonly error: string;
}

/** By the name of a job. */
export type JobCounts = Record<string, { waiting: number; running: number; failed: number }>;

/** The application's jobs, which live in its database. */
export abstract class Jobs {
  /** Checks the data, and gives the job's id. In a transaction, the job exists only if that commits. */
  abstract enqueue<Schema extends z.ZodType>(
    job: Job<Schema>,
    data: z.input<Schema>,
    options?: EnqueueOptions,
  ): Promise<string>;
  /** The latest thousand. */
  abstract failed(): Promise<FailedJob[]>;
  /** Gives a failed job its attempts again, and says whether there was one. */
  abstract retry(id: string): Promise<boolean>;
  abstract counts(): Promise<JobCounts>;
  /** Runs what is due, until nothing is. It is for tests. */
  abstract drain(): Promise<void>;
}
