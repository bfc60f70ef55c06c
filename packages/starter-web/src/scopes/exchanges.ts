import { AsyncLocalStorage } from 'node:async_hooks';
import { CustomScope, type ScopedInstance, VernalError } from '@vernal/core';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** One request and its answer, with the scoped beans that it has used. */
export class Exchange {
  /** Its use of a session. */
  visit: { finish(): Promise<void> | undefined; abandon(): Promise<void> } | undefined;
  /** The handler's promise. A client that hangs up does not stop it, so its beans must outlast the connection. */
  handling: Promise<unknown> | undefined;
  readonly #instances = new Map<string, ScopedInstance>();
  #isWatching = false;

  constructor(
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
  ) {}

  instance(name: string, create: () => ScopedInstance): ScopedInstance {
    let scoped = this.#instances.get(name);
    if (scoped === undefined) {
      this.#instances.set(name, (scoped = create()));
      if (scoped.destroy) this.watch();
    }
    return scoped;
  }

  /** Arranges for the clean-up, which most requests do not need. */
  watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const end = (): void => void this.#end();
    if (this.reply.raw.closed) setImmediate(end);
    else this.reply.raw.once('close', end);
  }

  async #end(): Promise<void> {
    await this.handling?.catch(() => undefined);
    await this.visit?.abandon();
    for (const scoped of [...this.#instances.values()].reverse()) await scoped.destroy?.();
  }
}

/** Knows which request the running code belongs to. It is created only when a bean has a web scope. */
export class Exchanges {
  readonly storage = new AsyncLocalStorage<Exchange>();

  current(what: string, scope: string): Exchange {
    const exchange = this.storage.getStore();
    if (exchange) return exchange;
    throw new VernalError({
      description: `${what} has the ${scope} scope, but was used outside a request.`,
      action:
        'Use it only while a request is being handled: not in a constructor, a runner or a timer that was set at the start.',
    });
  }
}

export class RequestScope extends CustomScope {
  constructor(private readonly exchanges: Exchanges) {
    super();
  }

  get(name: string, create: () => ScopedInstance): ScopedInstance {
    return this.exchanges.current(name, 'request').instance(name, create);
  }
}
