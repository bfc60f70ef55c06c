/** A run of a job or a schedule. */
export interface ObservedRun {
  readonly kind: 'job' | 'schedule';
  readonly name: string;
  /** What `carry` gave when the job was enqueued. */
  readonly carried?: Readonly<Record<string, string>>;
}

/** A bean that stands around each run, as for metrics and traces. */
export abstract class JobObserver {
  /** Texts to store with a job that is being enqueued. */
  abstract carry(): Record<string, string> | undefined;
  abstract around(run: ObservedRun, work: () => Promise<unknown>): Promise<unknown>;
}
