import type { PlannedBean, PlanSectionFunction, PlanView, Problem } from '@vernal/core';
import { definedJobs, handlersIn } from '../declarations/job.js';
import { Jobs } from '../declarations/jobs.js';
import { Scheduled } from '../declarations/scheduled.js';
import { JobDatabase } from '../storage/job-store.js';

export const noDatabase = (what: string): Problem => ({
  description: `${what} need a database, and the application has no single or primary DataSource.`,
  action: 'Install @vernal/starter-db with kysely and a driver, or mark one data source @Primary().',
});

export function usesJobs(plan: PlanView): boolean {
  const isGiven = ({ dependencies, metadata }: PlannedBean): boolean =>
    dependencies.some(({ types }) => types.includes(Jobs)) && !metadata.beanClass?.isAnnotated('Endpoint');
  return handlersIn(plan).length > 0 || plan.beans.some(isGiven);
}

/** Tests define jobs of one name for several applications, so a plan answers only for those defined since the last. */
let checked = 0;

export function checkJobs(plan: PlanView): Problem[] {
  const handlers = handlersIn(plan);
  const known = new Set([...definedJobs.slice(checked), ...handlers.map(({ job }) => job)]);
  checked = definedJobs.length;
  const problems: Problem[] = usesJobs(plan) && !plan.injected(JobDatabase) ? [noDatabase('Jobs')] : [];
  for (const name of new Set(Array.from(known, (job) => job.name))) {
    const own = handlers.filter(({ job }) => job.name === name);
    const details = own.map(({ bean, method }) => plan.describeBean(bean, method));
    if (
      [...known].filter((job) => job.name === name).length > 1 &&
      (own.length > 0 || (handlers.length === 0 && usesJobs(plan)))
    )
      problems.push({
        description: `Two jobs have the name ${name}.`,
        details,
        action: 'Rename one, or define it once and import it.',
      });
    else if (own.length > 1)
      problems.push({
        description: `The job ${name} has two handlers.`,
        details,
        action: 'Keep one, or define a second job.',
      });
  }
  const unreachable = [...handlers, ...plan.annotatedMethods(Scheduled)].filter(
    ({ bean }) => bean.scope === 'request' || bean.scope === 'session',
  );
  return [
    ...problems,
    ...unreachable.map(({ bean, method }) => ({
      description: `${plan.describeBean(bean, method)} runs outside any request, but has the ${bean.scope} scope.`,
      action: 'Move it to a singleton.',
    })),
  ];
}

export function describeJobs(plan: PlanView): ReturnType<PlanSectionFunction> {
  return handlersIn(plan).map(({ job, bean, method }) => ({
    Job: job.name,
    Handler: plan.describeBean(bean, method),
    Attempts: job.attempts,
    Timeout: `${job.timeout / 1000} s`,
    Concurrency: job.concurrency,
  }));
}
