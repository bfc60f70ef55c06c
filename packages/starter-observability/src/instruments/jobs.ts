import { ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { Component } from '@vernal/core';
import { JobObserver, type ObservedRun } from '@vernal/starter-jobs';
import { BUCKETS, Operations } from '../telemetry/operations.js';
import { Telemetry } from '../telemetry/telemetry.js';

/** Times and traces jobs and schedules. A job goes on with the trace that has enqueued it. */
@Component({ name: 'observedJobs', inject: [Telemetry] })
@ConditionalOnMissingBean(JobObserver)
export class ObservedJobs extends JobObserver {
  readonly #operations: Record<ObservedRun['kind'], Operations>;

  constructor(telemetry: Telemetry) {
    super();
    this.#operations = {
      job: new Operations(
        telemetry,
        'CONSUMER',
        'vernal.job.duration',
        'The time of each attempt at a job.',
        BUCKETS.job,
      ),
      schedule: new Operations(
        telemetry,
        'INTERNAL',
        'vernal.schedule.duration',
        'The time of each run of a schedule.',
        BUCKETS.job,
      ),
    };
  }

  carry(): Record<string, string> | undefined {
    const { api, isTracing } = this.#operations.job;
    const carried = {};
    if (isTracing) api.propagation.inject(api.context.active(), carried);
    return Object.keys(carried).length > 0 ? carried : undefined;
  }

  around({ kind, name, carried = {} }: ObservedRun, work: () => Promise<unknown>): Promise<unknown> {
    const operations = this.#operations[kind];
    const { propagation, ROOT_CONTEXT } = operations.api;
    const labels = { [`vernal.${kind}.name`]: name };
    return operations.around(`${kind} ${name}`, labels, work, labels, propagation.extract(ROOT_CONTEXT, carried));
  }
}
