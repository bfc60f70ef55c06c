import type { ScopedInstance } from '@vernal/core';
import { HttpError } from '../errors/http-error.js';
import type { Exchange } from '../scopes/exchanges.js';
import type { Release, SessionLocks } from './locks.js';
import { randomText } from './random.js';
import type { SessionProperties } from './session-properties.js';
import type { SessionStore } from './session.js';
import { type Codec, decodeSession, encodeSession, SessionBean, type StoredBeans } from './state.js';

/** What all visits share. */
export interface SessionServices {
  readonly properties: SessionProperties;
  readonly store: SessionStore;
  readonly locks: SessionLocks;
  readonly codec: Codec;
  setCookie(exchange: Exchange, id: string | undefined): void;
}

/** One request's use of its session: loaded before the handler, and saved before the answer leaves. */
export class Visit {
  /** The session that the cookie named, if the store had it. */
  #loaded: { readonly id: string; readonly text: string } | undefined;
  #stored: StoredBeans | undefined;
  #loadFailure: unknown;
  #release: Release | undefined;
  readonly #beans = new Map<string, SessionBean>();
  #needsNewId = false;
  #isFinished = false;
  #generation = 0;

  constructor(
    private readonly sessions: SessionServices,
    private readonly exchange: Exchange,
  ) {}

  /** A failure is kept until a session bean is used, since the request may need none. */
  async load(id: string, locks: boolean): Promise<void> {
    const { store, properties } = this.sessions;
    try {
      if (locks) this.#release = await this.sessions.locks.take(id);
      const text = await store.load(id, properties.timeout);
      if (text !== undefined) this.#loaded = { id, text };
    } catch (error) {
      this.#loadFailure = error;
    }
    if (this.#release) this.exchange.watch();
  }

  bean(name: string, create: () => ScopedInstance): ScopedInstance {
    this.#checkOpen();
    if (!this.#beans.has(name)) {
      const stored = this.#storedBeans().get(name);
      this.#beans.set(
        name,
        new SessionBean(
          name,
          this.exchange.instance(`${name} ${this.#generation}`, create),
          stored,
          this.sessions.codec,
        ),
      );
      this.exchange.watch();
    }
    return this.#beans.get(name)!.scoped;
  }

  renew(): void {
    this.#checkOpen();
    this.#storedBeans();
    this.#needsNewId = true;
  }

  invalidate(): void {
    this.#checkOpen();
    this.#stored = new Map();
    this.#beans.clear();
    this.#generation++;
    this.#needsNewId = true;
  }

  /** Saves what has changed. Gives a promise only if there is something to do, and does it once. */
  finish(): Promise<void> | undefined {
    if (this.#isFinished) return undefined;
    this.#isFinished = true;
    return this.#stored === undefined ? this.#release?.() : this.#save(this.#stored).finally(this.#release);
  }

  /** For an answer that passed no hook: it was written raw, or the client hung up. */
  async abandon(): Promise<void> {
    await this.finish()?.catch((error: unknown) =>
      this.exchange.request.log.error({ err: error }, 'The session could not be saved.'),
    );
  }

  async #save(stored: StoredBeans): Promise<void> {
    const { sessions, exchange } = this;
    const { store, properties } = sessions;
    for (const [name, bean] of this.#beans) stored.set(name, bean.capture());
    const text = encodeSession(stored);
    if (Buffer.byteLength(text) > properties.maxSize)
      throw new Error(`The session's state is larger than vernal.session.max-size (${properties.maxSize} bytes).`);

    const kept = this.#needsNewId ? undefined : this.#loaded;
    if (kept?.text === text) return;
    if (!kept && stored.size > 0 && exchange.reply.raw.headersSent)
      throw new Error(
        'A new session needs a cookie, but its answer had begun. Use the session before a stream starts, and not with reply.hijack().',
      );
    // An id that the store does not know is never taken up, so nobody can choose another's.
    const id = kept?.id ?? randomText(24);
    const isSaved =
      stored.size === 0 || (await store.save(id, text, properties.timeout, kept?.text).catch(unavailable));
    if (!isSaved) throw new HttpError(409, 'Another request changed or ended the session meanwhile. Try again.');
    if (kept) return;
    if (this.#loaded) await store.delete(this.#loaded.id).catch(unavailable);
    if (stored.size > 0 || this.#loaded) sessions.setCookie(exchange, stored.size > 0 ? id : undefined);
  }

  #storedBeans(): StoredBeans {
    return (this.#stored ??= this.#loaded ? decodeSession(this.#loaded.text) : new Map());
  }

  #checkOpen(): void {
    if (this.#loadFailure) unavailable(this.#loadFailure);
    if (this.#isFinished)
      throw new Error(
        'The session was used after its answer had been sent, when no change can be stored any more. Await that work in the handler.',
      );
  }
}

function unavailable(cause: unknown): never {
  throw new HttpError(503, 'The session store is not available.', {}, { cause });
}
