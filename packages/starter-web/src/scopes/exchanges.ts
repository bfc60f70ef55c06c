import { AsyncLocalStorage } from 'node:async_hooks';
import { CustomScope, type ScopedInstance, VernalError } from '@vernal/core';
import type { FastifyReply, FastifyRequest } from 'fastify';

export const EXCHANGE = Symbol('exchange');

export const exchangeOf = (request: FastifyRequest): Exchange | null => Reflect.get(request, EXCHANGE);

/** One request and its answer, with the scoped beans that it has used. */
export class Exchange {
  /** Its use of a session. */
  visit: { finish(): Promise<void> | undefined; abandon(): Promise<void> } | undefined;
  /** The handler's promise. A client that hangs up does not stop it, so its beans must outlast the connection. */
  handling: Promise<unknown> | undefined;
  #instances: Map<string, ScopedInstance> | undefined;
  #unclosed: ScopedInstance[] | undefined;
  #isWatching = false;

  constructor(
    readonly request: FastifyRequest,
    readonly reply: FastifyReply,
  ) {
    (request as FastifyRequest & { [EXCHANGE]: Exchange })[EXCHANGE] = this;
  }

  instance(name: string, create: () => ScopedInstance): ScopedInstance {
    let scoped = (this.#instances ??= new Map()).get(name);
    if (scoped === undefined) {
      this.#instances.set(name, (scoped = create()));
      if (scoped.destroy) {
        (this.#unclosed ??= []).push(scoped);
        this.watch();
      }
    }
    return scoped;
  }

  /** Arranges for the clean-up, which most requests do not need. After the answer, it comes in the next turn. */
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
    for (let scoped; (scoped = this.#unclosed?.pop());) await scoped.destroy!();
    this.#isWatching = false;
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
