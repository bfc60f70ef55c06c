import { type Decorator, defineAnnotation } from '@vernal/core';

/** One of `cron`, `fixedDelay` and `fixedRate`. A duration is a text such as `5m`, or milliseconds. Placeholders work in each text. */
export interface ScheduledOptions {
  /** Five fields, or Spring's six with seconds first. `-` turns the schedule off. */
  readonly cron?: string;
  /** Such as `Europe/Oslo`. By default that of the process. */
  readonly zone?: string;
  /** From the end of one run to the start of the next. */
  readonly fixedDelay?: string | number;
  /** From start to start. */
  readonly fixedRate?: string | number;
  readonly initialDelay?: string | number;
  /** Only one instance runs each tick. It needs a database. */
  readonly oncePerCluster?: boolean;
}

const OPTIONS = ['cron', 'zone', 'fixedDelay', 'fixedRate', 'initialDelay', 'oncePerCluster'];

/** Runs a method on a schedule. A run never overlaps the one before, and its error is logged. */
export const Scheduled: (options: ScheduledOptions) => Decorator = defineAnnotation(
  'Scheduled',
  { on: ['method'] },
  (options: ScheduledOptions) => {
    const { cron, fixedDelay, fixedRate, zone } = Object(options) as ScheduledOptions;
    if ([cron, fixedDelay, fixedRate].filter((each) => each !== undefined).length !== 1)
      throw new TypeError("@Scheduled() takes one of cron, fixedDelay and fixedRate, as in { fixedRate: '5m' }.");
    const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (stray) throw new TypeError(`@Scheduled() has the unknown option ${stray}. Use ${OPTIONS.join(', ')}.`);
    if (zone !== undefined && cron === undefined)
      throw new TypeError('The zone of @Scheduled() applies only to a cron.');
    return { attributes: { ...options } };
  },
);
