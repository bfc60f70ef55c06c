import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnProperty, Logger } from '@vernal/autoconfigure';
import {
  ApplicationContext,
  Bean,
  type Class,
  type ConditionContext,
  Import,
  ImportSelector,
  Lifecycle,
  optional,
  PlanCheck,
  PlanSection,
} from '@vernal/core';
import { checkJobs, describeJobs, usesJobs } from './checks/job-checks.js';
import { Jobs } from './declarations/jobs.js';
import { JobObserver } from './declarations/observer.js';
import { JobProperties, SchedulingProperties } from './declarations/properties.js';
import { checkSchedules, describeSchedules } from './scheduling/schedule-checks.js';
import { Scheduler } from './scheduling/scheduler.js';
import { JobDatabase } from './storage/job-store.js';
import { StoredJobs } from './working/stored-jobs.js';

/** Each of these imports a starter that may be absent. */
class OtherStarters extends ImportSelector {
  async selectImports({ modules, environment }: ConditionContext): Promise<Class[]> {
    const isExposed = environment.containsProperty('management.endpoints.expose');
    return [
      ...(modules.isPresent('@vernal/starter-db')
        ? [(await import('./database/database-configuration.js')).JobDatabaseConfiguration]
        : []),
      ...(modules.isPresent('@vernal/starter-web') && isExposed
        ? [(await import('./actuator/jobs-endpoint.js')).JobsEndpoint]
        : []),
    ];
  }
}

/** Runs schedules, and keeps jobs in the application's database. */
@AutoConfiguration()
@Import(OtherStarters)
@PlanCheck(checkJobs)
@PlanCheck(checkSchedules)
@PlanSection('Jobs', describeJobs)
@PlanSection('Schedules', describeSchedules)
export class JobsAutoConfiguration {
  /** @internal */
  @Bean({
    type: Jobs,
    provides: Lifecycle,
    inject: [JobProperties, ApplicationContext, Logger, optional(JobDatabase), optional(JobObserver)],
  })
  @ConditionalOnMissingBean(Jobs)
  async storedJobs(
    properties: JobProperties,
    context: ApplicationContext,
    logger: Logger,
    database?: JobDatabase,
    observer?: JobObserver,
  ): Promise<Jobs> {
    const jobs = new StoredJobs(database, properties, { context, logger, observer });
    if (usesJobs(context.plan.view)) await jobs.open();
    return jobs;
  }

  /** @internal */
  @Bean({
    type: Scheduler,
    inject: [
      JobProperties,
      SchedulingProperties,
      ApplicationContext,
      Logger,
      optional(JobDatabase),
      optional(JobObserver),
    ],
  })
  @ConditionalOnProperty({ name: 'vernal.scheduling.enabled', havingValue: 'true', matchIfMissing: true })
  jobScheduler(
    { shutdownTimeout }: JobProperties,
    _: SchedulingProperties,
    context: ApplicationContext,
    logger: Logger,
    database?: JobDatabase,
    observer?: JobObserver,
  ): Scheduler {
    return new Scheduler(database, shutdownTimeout, { context, logger, observer });
  }
}
