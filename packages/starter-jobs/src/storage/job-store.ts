import type { StoredJob } from './stored-job.js';

/** A job that this worker holds. */
export interface Claim {
  readonly id: string;
  readonly name: string;
  readonly stored: StoredJob;
  /** Tells this claim from a later one on the same job. */
  readonly token: string | number;
}

/** What becomes of a claim that did not succeed: it waits for `delay`, or with an `error` is kept as failed. */
export type Setback = { readonly stored: StoredJob } & ({ readonly delay: number } | { readonly error: string });

/** A job whose worker has died this often is kept as failed, since it may be what kills them. */
export const MOST_LOST_RUNS = 20;
export const MOST_LISTED = 1000;

/** Keeps jobs. `add` joins the caller's transaction. */
export interface JobStore {
  /** Gives the id of the new job, or of the one that waits under `key`. */
  add(name: string, stored: StoredJob, delay: number, key: string | undefined): Promise<string>;
  claim(name: string, most: number): Promise<Claim[]>;
  /** Says that the worker lives. It is called in every third of the lease, and may take back the jobs of dead ones. */
  renew(name: string, claims: readonly Claim[]): Promise<void>;
  remove(name: string, claims: readonly Claim[]): Promise<void>;
  setBack(claim: Claim, setback: Setback): Promise<void>;
  failed(): Promise<{ id: string; name: string; stored: StoredJob; error: string }[]>;
  /** Gives the job's name, if it had failed. */
  retry(id: string): Promise<string | undefined>;
  counts(): Promise<{ name: string; state: 'waiting' | 'running' | 'failed'; count: number | string }[]>;
  close?(): Promise<void>;
}

/** Lets one instance at a time run a schedule. */
export interface ScheduleLocks {
  /** Runs `work` unless another instance is running it or has run this tick. The next tick is at least `pause` after its end. */
  runOnce(name: string, tick: number, pause: number | undefined, work: () => Promise<void>): Promise<void>;
}

/** The application's database, as jobs and schedules use it. It is a bean only where there is one. */
export abstract class JobDatabase {
  abstract openStore(): Promise<JobStore>;
  abstract openLocks(names: readonly string[]): Promise<ScheduleLocks>;
  abstract afterCommit(work: () => void): unknown;
}
