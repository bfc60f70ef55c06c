import { AsyncLocalStorage } from 'node:async_hooks';
import { type FastifyRequest, SessionValues } from '@vernal/starter-web';
import { type Principal, type PrincipalLike, toPrincipal } from './principal.js';

export const PRINCIPAL = 'principal';

export interface Caller {
  principal: Principal | undefined;
  readonly request?: FastifyRequest;
}

/** Knows who is calling, in any code that a request or `runAs` has led to. */
export class SecurityContext {
  /** @internal */
  readonly storage = new AsyncLocalStorage<Caller>();
  readonly #sessions: SessionValues | undefined;

  constructor(sessions?: SessionValues) {
    this.#sessions = sessions;
  }

  get principal(): Principal | undefined {
    return this.storage.getStore()?.principal;
  }

  /** Runs `work` as someone, or as nobody. It is for jobs and tests. */
  runAs<T>(principal: PrincipalLike | undefined, work: () => T): T {
    return this.storage.run({ principal: principal === undefined ? undefined : toPrincipal(principal) }, work);
  }

  /** Keeps a login in the session, which gets a new id. What the session held for another user is dropped. */
  signIn(given: PrincipalLike): void {
    const [principal, { caller, request, sessions }] = [toPrincipal(given), this.#inRequest('signIn')];
    const earlier = sessions.get(request, PRINCIPAL) as Principal | undefined;
    if (earlier && earlier.name !== principal.name) sessions.sessionOf(request).invalidate();
    else sessions.sessionOf(request).renew();
    sessions.set(request, PRINCIPAL, { name: principal.name, roles: principal.roles, claims: principal.claims });
    caller.principal = principal;
  }

  /** Ends the session. */
  signOut(): void {
    const { caller, request, sessions } = this.#inRequest('signOut');
    sessions.sessionOf(request).invalidate();
    caller.principal = undefined;
  }

  #inRequest(what: string): { caller: Caller; request: FastifyRequest; sessions: SessionValues } {
    const caller = this.storage.getStore();
    if (caller?.request && this.#sessions) return { caller, request: caller.request, sessions: this.#sessions };
    throw new Error(
      `${what}() works only while a request is being handled, and needs sessions. Elsewhere, use runAs().`,
    );
  }
}
