import type { PlanSectionFunction, PlanView, Problem } from '@vernal/core';
import { noDatabase } from '../checks/job-checks.js';
import { JobDatabase } from '../storage/job-store.js';
import { schedulesIn } from './schedules.js';

export function checkSchedules(plan: PlanView): Problem[] {
  const { schedules, problems } = schedulesIn(plan);
  const shared = schedules
    .filter(({ isOncePerCluster }) => isOncePerCluster)
    .map(({ bean, method }) => plan.describeBean(bean, method));
  return shared.length > 0 && !plan.injected(JobDatabase)
    ? [...problems, { ...noDatabase('Schedules with oncePerCluster'), details: shared }]
    : problems;
}

export function describeSchedules(plan: PlanView): ReturnType<PlanSectionFunction> {
  const isOn = plan.environment.getProperty('vernal.scheduling.enabled', true);
  return schedulesIn(plan).schedules.map(({ bean, method, text, isOncePerCluster, next, initialDelay }) => ({
    Method: plan.describeBean(bean, method),
    Schedule: text,
    Runs: isOn ? (isOncePerCluster ? 'once per cluster' : 'on every instance') : 'never: scheduling is off',
    'Next run (now)': isOn ? new Date(Math.max(Date.now(), next(Date.now() + initialDelay, undefined))).toJSON() : '',
  }));
}
