import type { ScopedInstance } from '@vernal/core';
import { HttpError } from '../errors/http-error.js';
import { Exchange } from '../scopes/exchanges.js';
import { type Release, SessionLocks } from './locks.js';
import { randomText } from './random.js';
import { SessionProperties } from './session-properties.js';
import { SessionStore } from './session.js';
import {
  type Codec,
  decodeSession,
  encodeRenewal,
  encodeSession,
  renewalTimeOf,
  SessionBean,
  type StoredBeans,
} from './state.js';

/** What all visits share. */
export interface SessionServices {
  readonly properties: SessionProperties;
  readonly store: SessionStore;
  readonly locks: SessionLocks;
  readonly codec: Codec;
  setCookie(exchange: Exchange, id: string | undefined): void;
}

/** For this long after a renewal, a request with the old cookie is taken to have left before the new one arrived. */
const RENEWAL_GRACE = 10_000;
/** No bean can have this name. */
const VALUES = ' values';

/** One request's use of its session: loaded before the handler, and saved before the answer leaves. */
export class Visit {
  /** The session that the cookie named, if the store had it. */
  #loaded: { readonly id: string; readonly text: string } | undefined;
  /** The cookie named a session that has just got a new id. A cookie of ours would now replace that one. */
  #isOutdated = false;
  #stored: StoredBeans | undefined;
  #loadFailure: unknown;
  #release: Release | undefined;
  readonly #beans = new Map<string, SessionBean>();
  readonly #values = new Map<string, unknown>();
  #needsNewId = false;
  #isFinished = false;
  #generation = 0;

  constructor(
    private readonly sessions: SessionServices,
    private readonly exchange: Exchange,
  ) {}

  /** A failure is kept until the session is used, since the request may need none. */
  async load(id: string, locks: boolean): Promise<void> {
    const { store, properties } = this.sessions;
    try {
      if (locks) this.#release = await this.sessions.locks.take(id);
      const text = await store.load(id, properties.timeout);
      const renewedAt = text === undefined ? undefined : renewalTimeOf(text);
      this.#loaded = text === undefined || renewedAt !== undefined ? undefined : { id, text };
      this.#isOutdated = renewedAt !== undefined && Date.now() - renewedAt < RENEWAL_GRACE;
    } catch (error) {
      this.#loadFailure = error;
    }
    if (this.#release) this.exchange.watch();
  }

  bean(name: string, create: () => ScopedInstance): ScopedInstance {
    this.#checkOpen();
    if (!this.#beans.has(name)) {
      const scoped = this.exchange.instance(`${name} ${this.#generation}`, create);
      const bean = new SessionBean(name, scoped, this.#storedBeans().get(name), this.sessions.codec);
      if (this.#isOutdated) this.#storedBeans().set(name, bean.capture());
      this.#beans.set(name, bean);
      this.exchange.watch();
    }
    return this.#beans.get(name)!.scoped;
  }

  value(name: string): unknown {
    if (this.#loadFailure) unavailable(this.#loadFailure);
    return this.#values.has(name) ? this.#values.get(name) : this.#storedValues().get(name);
  }

  setValue(name: string, value: unknown): void {
    this.#checkOpen();
    this.#values.set(name, value);
    this.exchange.watch();
  }

  renew(): void {
    this.#checkOpen();
    this.#needsNewId = true;
  }

  invalidate(): void {
    this.#checkOpen();
    this.#stored = new Map();
    this.#beans.clear();
    this.#values.clear();
    this.#generation++;
    this.#needsNewId = true;
  }

  /** Saves what has changed. Gives a promise only if there is something to do, and does it once. */
  finish(): Promise<void> | undefined {
    if (this.#isFinished) return undefined;
    this.#isFinished = true;
    const isUsed = this.#needsNewId || this.#beans.size + this.#values.size > 0;
    return isUsed ? this.#save().finally(() => this.#release?.()) : this.#release?.();
  }

  /** For an answer that passed no hook: it was written raw, or the client hung up. */
  async abandon(): Promise<void> {
    await this.finish()?.catch((error: unknown) =>
      this.exchange.request.log.error({ err: error }, 'The session could not be saved.'),
    );
  }

  async #save(): Promise<void> {
    const { sessions, exchange } = this;
    const { store, properties } = sessions;
    // Values are written without being read, so a request that took no turn can still take one now.
    if (this.#loaded && !this.#release && this.#beans.size === 0 && this.#generation === 0) {
      await this.load(this.#loaded.id, true);
      if (this.#loadFailure) unavailable(this.#loadFailure);
      if (!this.#loaded) conflict();
      this.#stored = undefined;
    }
    const stored = this.#storedBeans();
    const before = this.#isOutdated && encodeSession(stored);
    const text = this.#capture(stored);
    if (this.#isOutdated && !this.#needsNewId) return text === before ? undefined : conflict();

    const loaded = this.#loaded;
    if (loaded && !this.#needsNewId) {
      if (
        text !== loaded.text &&
        !(await store.save(loaded.id, text, properties.timeout, loaded.text).catch(unavailable))
      )
        conflict();
    } else if (stored.size > 0) await this.#saveUnderNewId(text);
    else if (loaded) {
      await store.delete(loaded.id).catch(unavailable);
      sessions.setCookie(exchange, undefined);
    }
  }

  #capture(stored: StoredBeans): string {
    const { codec, properties } = this.sessions;
    for (const [name, bean] of this.#beans) stored.set(name, bean.capture());
    if (this.#values.size > 0) {
      const values = new Map(
        [...new Map([...this.#storedValues(), ...this.#values])].filter(([, value]) => value !== undefined),
      );
      if (values.size > 0) stored.set(VALUES, JSON.parse(codec.stringify(values)));
      else stored.delete(VALUES);
    }
    const text = encodeSession(stored);
    if (Buffer.byteLength(text) <= properties.maxSize) return text;
    throw new Error(`The session's state is larger than vernal.session.max-size (${properties.maxSize} bytes).`);
  }

  async #saveUnderNewId(text: string): Promise<void> {
    const { sessions, exchange } = this;
    const { store, properties } = sessions;
    if (exchange.reply.raw.headersSent)
      throw new Error(
        'A new session needs a cookie, but its answer had begun. Use the session before a stream starts, and not with reply.hijack().',
      );
    // An id that the store does not know is never taken up, so nobody can choose another's.
    const id = randomText(24);
    if (!(await store.save(id, text, properties.timeout, undefined).catch(unavailable))) conflict();
    const old = this.#loaded;
    // A write that the old session has taken meanwhile must not be left behind.
    if (old && !(await store.save(old.id, encodeRenewal(Date.now()), RENEWAL_GRACE, old.text).catch(unavailable))) {
      await store.delete(id).catch(() => undefined);
      conflict();
    }
    sessions.setCookie(exchange, id);
  }

  #storedBeans(): StoredBeans {
    return (this.#stored ??= this.#loaded ? decodeSession(this.#loaded.text) : new Map());
  }

  #storedValues(): Map<string, unknown> {
    const stored = this.#storedBeans().get(VALUES);
    return stored ? this.sessions.codec.unflatten(stored as unknown[]) : new Map();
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

function conflict(): never {
  throw new HttpError(409, 'Another request changed or ended the session meanwhile. Try again.');
}
