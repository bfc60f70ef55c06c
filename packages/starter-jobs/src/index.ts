export { job, type Job, type JobData, JobHandler, type JobOptions, type JobRun } from './declarations/job.js';
export { Scheduled, type ScheduledOptions } from './declarations/scheduled.js';
export { type EnqueueOptions, type FailedJob, type JobCounts, Jobs } from './declarations/jobs.js';
export { JobObserver, type ObservedRun } from './declarations/observer.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { JobsAutoConfiguration } from './jobs-auto-configuration.js';
