import { SessionStore } from './session.js';

/** Sessions in this process, bounded in number. */
export class MemorySessionStore extends SessionStore {
  /** Least recently used first, which is also the order in which they expire. */
  readonly #sessions = new Map<string, { readonly text: string; readonly expires: number }>();

  constructor(
    private readonly maxSessions: number,
    private readonly onFull: () => void,
  ) {
    super();
  }

  async load(id: string, timeout: number): Promise<string | undefined> {
    const text = this.#live(id);
    if (text !== undefined) this.#put(id, text, timeout);
    return text;
  }

  async save(id: string, text: string, timeout: number, expected: string | undefined): Promise<boolean> {
    if (this.#live(id) !== expected) return false;
    this.#put(id, text, timeout);
    return true;
  }

  async delete(id: string): Promise<void> {
    this.#sessions.delete(id);
  }

  #live(id: string): string | undefined {
    const session = this.#sessions.get(id);
    return session && session.expires > Date.now() ? session.text : undefined;
  }

  #put(id: string, text: string, timeout: number): void {
    const now = Date.now();
    this.#sessions.delete(id);
    for (const [oldest, { expires }] of this.#sessions) {
      if (expires > now && this.#sessions.size < this.maxSessions) break;
      if (expires > now) this.onFull();
      this.#sessions.delete(oldest);
    }
    this.#sessions.set(id, { text, expires: now + timeout });
  }
}
