import type { FastifyRequest } from 'fastify';

/** The session of the request being handled. Its state lives in beans with `@Scope('session')`. */
export abstract class Session {
  /** Gives the session a new id and keeps its state. Call it at login, so that an id planted earlier is worthless. */
  abstract renew(): void;
  /** Ends the session and clears its cookie. A session bean that is used afterwards starts a new one. */
  abstract invalidate(): void;
}

/** Keeps sessions as texts. Times are in milliseconds. Define a bean of this type to use a store of your own. */
export abstract class SessionStore {
  /** The text, if there is one. It then lives for another `timeout`. */
  abstract load(id: string, timeout: number): Promise<string | undefined>;
  /** Stores the text only if the present one is `expected` (`undefined`: none), and says whether it did. */
  abstract save(id: string, text: string, timeout: number, expected: string | undefined): Promise<boolean>;
  abstract delete(id: string): Promise<void>;
}

export interface SessionStore {
  /** For a store that instances share: takes the session for at most `lease` and gives its release, unless it is taken. */
  tryLock?(id: string, lease: number): Promise<(() => Promise<void>) | undefined>;
}

/**
 * Named values in a request's session, for a starter. Unlike session beans, reading one starts no session, and makes no
 * request wait for its turn. A value may be anything that a session bean's field may hold, but a `Buffer`.
 */
export abstract class SessionValues {
  abstract get(request: FastifyRequest, name: string): unknown;
  /** `undefined` removes the value. */
  abstract set(request: FastifyRequest, name: string, value: unknown): void;
  abstract sessionOf(request: FastifyRequest): Session;
}
