import type { Signer } from '@fastify/cookie';
import type { Exchange, Exchanges } from '../scopes/exchanges.js';
import { SessionLocks } from './locks.js';
import { randomText } from './random.js';
import type { SessionProperties } from './session-properties.js';
import type { SessionStore } from './session.js';
import type { Codec } from './state.js';
import { type SessionServices, Visit } from './visit.js';

/** Ties requests to sessions by a signed cookie. */
export class Sessions implements SessionServices {
  readonly locks: SessionLocks;

  private constructor(
    readonly properties: SessionProperties,
    readonly store: SessionStore,
    private readonly exchanges: Exchanges,
    private readonly signer: Signer,
    readonly codec: Codec,
  ) {
    this.locks = new SessionLocks(store, properties.lockTimeout);
  }

  /** Imports the libraries that only an application with sessions needs. */
  static async create(properties: SessionProperties, store: SessionStore, exchanges: Exchanges): Promise<Sessions> {
    const [cookie, codec] = await Promise.all([import('@fastify/cookie'), import('devalue')]);
    const signer = new cookie.Signer([properties.secret ?? randomText(32), ...properties.previousSecrets]);
    return new Sessions(properties, store, exchanges, signer, codec);
  }

  /** Loads the session that the request's cookie names. Only routes that can reach a session bean take turns. */
  open(exchange: Exchange, takesTurns: boolean): Promise<void> | undefined {
    const { headers, server } = exchange.request;
    const signed = headers.cookie && server.parseCookie(headers.cookie)[this.properties.cookie.name];
    const id = signed && this.signer.unsign(signed).value;
    if (!id) return undefined;
    const { vernal } = exchange.request.routeOptions.config;
    const visit = (exchange.visit = new Visit(this, exchange));
    return visit.load(id, vernal?.usesSession ?? takesTurns);
  }

  visit(what: string): Visit {
    return this.visitOf(this.exchanges.current(what, 'session'));
  }

  visitOf(exchange: Exchange): Visit {
    return (exchange.visit ??= new Visit(this, exchange)) as Visit;
  }

  /** Without an id, clears the cookie. */
  setCookie({ request, reply }: Exchange, id: string | undefined): void {
    const { name, secure = request.protocol === 'https', sameSite, domain, path } = this.properties.cookie;
    const options = {
      httpOnly: true,
      secure: secure || sameSite === 'none',
      sameSite,
      domain,
      path,
      ...(!id && { maxAge: 0 }),
    };
    const server = request.server as unknown as {
      serializeCookie(name: string, value: string, options: object): string;
    };
    void reply.header('set-cookie', server.serializeCookie(name, id ? this.signer.sign(id) : '', options));
  }
}
