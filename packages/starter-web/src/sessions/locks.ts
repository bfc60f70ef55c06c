import { setTimeout as sleep } from 'node:timers/promises';
import type { SessionStore } from './session.js';

export type Release = () => Promise<void>;

/**
 * Lets the requests of one session take turns, so that two at once do not overwrite each other. One that has waited
 * long enough goes ahead anyway; saving only an unchanged session then keeps it from doing harm.
 */
export class SessionLocks {
  /** For each session, what resolves when the last request in line is done. */
  readonly #lines = new Map<string, Promise<void>>();

  constructor(
    private readonly store: SessionStore,
    private readonly patience: number,
  ) {}

  async take(id: string): Promise<Release> {
    const deadline = performance.now() + this.patience;
    const ahead = this.#lines.get(id);
    let done!: () => void;
    const turn = new Promise<void>((resolve) => (done = resolve));
    this.#lines.set(id, turn);
    let shared: Release | undefined;
    const release = async (): Promise<void> => {
      // A lock that cannot be released runs out by itself.
      await shared?.().catch(() => undefined);
      if (this.#lines.get(id) === turn) this.#lines.delete(id);
      done();
    };

    if (ahead) {
      let timer: NodeJS.Timeout | undefined;
      await Promise.race([ahead, new Promise((resolve) => (timer = setTimeout(resolve, this.patience)))]);
      clearTimeout(timer);
    }
    try {
      while (
        this.store.tryLock &&
        performance.now() < deadline &&
        !(shared = await this.store.tryLock(id, this.patience))
      ) {
        await sleep(2 + Math.random() * 8);
      }
      return release;
    } catch (error) {
      await release();
      throw error;
    }
  }
}
