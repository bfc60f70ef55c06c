import { type AnnotatedMethod, duration, Environment, loadLibrary, type PlanView, type Problem } from '@vernal/core';
import { Scheduled, type ScheduledOptions } from '../declarations/scheduled.js';

const HOUR = 3_600_000;

/** A `@Scheduled` with its placeholders resolved. */
export interface Schedule extends AnnotatedMethod {
  readonly name: string;
  readonly text: string;
  readonly initialDelay: number;
  readonly isOncePerCluster: boolean;
  /** For a fixed delay. */
  readonly pause?: number;
  /** The first tick from `now` on, given the last one. */
  readonly next: (now: number, last: number | undefined) => number;
}

/** A schedule that is wrong becomes a problem, and one that is turned off is left out. */
export function schedulesIn(plan: PlanView): { schedules: Schedule[]; problems: Problem[] } {
  const [schedules, problems]: [Schedule[], Problem[]] = [[], []];
  for (const annotated of plan.annotatedMethods(Scheduled))
    for (const [at, options] of annotated.metadata.getAllAnnotationAttributes(Scheduled).entries()) {
      const { bean, method } = annotated;
      try {
        const timing = timingOf(options, plan.environment);
        if (timing)
          schedules.push({
            ...annotated,
            ...timing,
            name: `${bean.name}#${String(method)}${at > 0 ? ` ${at + 1}` : ''}`,
            isOncePerCluster: Boolean(options.oncePerCluster),
          });
      } catch (error) {
        problems.push({
          description: `The schedule of ${plan.describeBean(bean, method)} is wrong: ${(error as Error).message}`,
          action: "Write a cron such as '0 3 * * *', a zone such as Europe/Oslo, or a duration such as 5m.",
        });
      }
    }
  return { schedules, problems };
}

function timingOf(
  options: ScheduledOptions,
  environment: Environment,
): Pick<Schedule, 'text' | 'initialDelay' | 'pause' | 'next'> | undefined {
  const textOf = (key: keyof ScheduledOptions): string | undefined =>
    options[key] === undefined ? undefined : environment.resolvePlaceholders(String(options[key])).trim();
  const timeOf = (key: keyof ScheduledOptions, min: number): number => {
    const time = duration({ min }).safeParse(textOf(key) ?? 0).data;
    if (time === undefined) throw new Error(`its ${key} is "${textOf(key)}".`);
    return Math.ceil(time);
  };
  const [initialDelay, cron, zone] = [timeOf('initialDelay', 0), textOf('cron'), textOf('zone') || undefined];
  if (cron !== undefined)
    return cron === '-'
      ? undefined
      : { text: [cron, zone].join(' ').trim(), initialDelay, next: cronTicks(cron, zone) };
  if (options.fixedDelay !== undefined) {
    const pause = timeOf('fixedDelay', 1);
    return {
      text: `${textOf('fixedDelay')} after the last`,
      initialDelay,
      pause,
      next: (now, last) => (last === undefined ? now : now + pause),
    };
  }
  const rate = timeOf('fixedRate', 1);
  // Instances agree on ticks that count from 1970. Ticks that a long run has missed are dropped.
  const next: Schedule['next'] = (now, last) =>
    last === undefined
      ? now - (options.oncePerCluster ? now % rate : 0)
      : last + Math.max(1, Math.ceil((now - last) / rate)) * rate;
  return { text: `every ${textOf('fixedRate')}`, initialDelay, next };
}

function cronTicks(text: string, timezone: string | undefined): Schedule['next'] {
  const fields = text.replaceAll('?', '*').split(/\s+/);
  if (!text.startsWith('@') && fields.length !== 5 && fields.length !== 6)
    throw new Error(`"${text}" has ${fields.length} fields, not five or six.`);
  const clock = new Intl.DateTimeFormat('en', { timeZone: timezone, dateStyle: 'short', timeStyle: 'medium' });
  const { Cron } = loadLibrary<typeof import('croner')>('croner', import.meta.url);
  // With six fields, as in Spring, a day must fit both the day of the month and the weekday.
  const cron = new Cron(fields.join(' '), { timezone, sloppyRanges: true, domAndDow: fields.length === 6 });
  if (cron.nextRun() === null) throw new Error(`"${text}" never comes.`);
  const isHourly = text === '@hourly' || /^\*(\/1)?$/.test(fields.at(-4) ?? '');
  // The second time that the clock shows a time, on the night when it is set back.
  const isRepeat = (time: number): boolean =>
    [HOUR, HOUR / 2].some((shift) => clock.format(time - shift) === clock.format(time));
  return (now, last = 0) => {
    const after = Math.max(now, last);
    for (let from = after; ; from += 1000) {
      const tick = cron.nextRun(new Date(from))?.getTime() ?? Infinity;
      if (tick === Infinity || (tick > after && (isHourly || !isRepeat(tick)))) return tick;
      from = Math.max(from, tick - 1000);
    }
  };
}
