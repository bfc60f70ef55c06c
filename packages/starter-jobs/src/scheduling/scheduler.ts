import { Lifecycle } from '@vernal/core';
import { JobDatabase, type ScheduleLocks } from '../storage/job-store.js';
import type { AttemptParts } from '../working/attempt.js';
import { type Schedule, schedulesIn } from './schedules.js';

/** Timers do not follow the clock when that is set, or when the machine sleeps. */
const LONGEST_SLEEP = 30_000;

/** Runs the schedules. */
export class Scheduler extends Lifecycle {
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #running = new Set<Promise<void>>();
  #locks: ScheduleLocks | undefined;
  #isStopping = false;

  constructor(
    private readonly database: JobDatabase | undefined,
    private readonly shutdownTimeout: number,
    private readonly parts: AttemptParts,
  ) {
    super();
  }

  async start(): Promise<void> {
    const { schedules } = schedulesIn(this.parts.context.plan.view);
    const shared = schedules.filter(({ isOncePerCluster }) => isOncePerCluster).map(({ name }) => name);
    if (shared.length > 0) this.#locks = await this.database!.openLocks(shared);
    for (const schedule of schedules) {
      const from = Date.now() + schedule.initialDelay;
      this.#wait(schedule, schedule.next(from, undefined), from);
    }
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    this.#timers.forEach(clearTimeout);
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      Promise.all(this.#running),
      new Promise((done) => (timer = setTimeout(done, this.shutdownTimeout))),
    ]);
    clearTimeout(timer);
  }

  #wait(schedule: Schedule, tick: number, notBefore = 0): void {
    if (this.#isStopping) return;
    const left = (): number => Math.max(tick, notBefore) - Date.now();
    const timer = setTimeout(
      () => {
        this.#timers.delete(timer);
        if (left() > 0) return this.#wait(schedule, tick, notBefore);
        const running = this.#run(schedule, tick).finally(() => {
          this.#running.delete(running);
          this.#wait(schedule, schedule.next(Date.now(), tick));
        });
        this.#running.add(running);
      },
      Math.max(0, Math.min(left(), LONGEST_SLEEP)),
    );
    this.#timers.add(timer);
  }

  async #run({ bean, method, name, isOncePerCluster, pause }: Schedule, tick: number): Promise<void> {
    const { context, logger, observer } = this.parts;
    const call = async (): Promise<unknown> => (await context.getBeanAsync<any>(bean.name))[method]();
    const work = async (): Promise<void> => {
      await (observer ? observer.around({ kind: 'schedule', name }, call) : call());
    };
    try {
      await (isOncePerCluster ? this.#locks!.runOnce(name, tick, pause, work) : work());
    } catch (err) {
      logger.error({ err }, `The schedule ${name} has failed.`);
    }
  }
}
