import { AsyncLocalStorage } from 'node:async_hooks';
import { ApplicationEventPublisher } from '../extensions/events.js';
import type { Listener } from '../wire/listeners.js';
import type { Container } from './container.js';
import { methodOf } from './hooks.js';

type Run = <T>(work: () => T) => T;

/** Delivers the events of one context, and hands them on to its parent. */
export class Publisher extends ApplicationEventPublisher {
  #container: Container | undefined;
  /** Those that were published while beans were being created, each with its publisher's async context. */
  readonly #held: { readonly event: object; readonly run: Run }[] = [];

  constructor(private readonly parent: ApplicationEventPublisher | undefined) {
    super();
  }

  async publishEvent(event: object): Promise<void> {
    if (typeof event !== 'object' || event === null)
      throw new TypeError(
        `publishEvent() takes an instance of an event class, as in publishEvent(new OrderPlaced()), but got ${event === null ? 'null' : `a ${typeof event}`}.`,
      );
    if (this.#container === undefined) return void this.#held.push({ event, run: AsyncLocalStorage.snapshot() });
    for (const listener of this.listenersOf(event)) await this.call(listener, event);
    await this.parent?.publishEvent(event);
  }

  /** Delivers the events that were held back. `guard` stands around each listener. */
  async open(
    container: Container,
    guard: (listener: Listener, call: () => Promise<void>) => Promise<void>,
  ): Promise<void> {
    this.#container = container;
    for (const { event, run } of this.#held.splice(0)) {
      // The publisher's transaction may be over. Only a listener that waits for its outcome is shown it.
      for (const listener of this.listenersOf(event)) await guard(listener, () => this.call(listener, event, run));
      await this.parent?.publishEvent(event);
    }
  }

  listenersOf(event: object): Listener[] {
    const hearing =
      this.#container?.plan.wired.listeners.filter(({ events }) => events.some((type) => event instanceof type)) ?? [];
    // A method with two decorators that both fit hears the event once.
    const isTwin = (a: Listener, b: Listener | undefined): boolean =>
      a.bean === b?.bean && a.member === b.member && a.through?.dependency === b.through?.dependency;
    return hearing.filter((each, index) => !isTwin(each, hearing[index - 1]));
  }

  async call({ bean, member, through }: Listener, event: object, run: Run = (work) => work()): Promise<void> {
    const container = this.#container!;
    const [instance] = await container.getAsync(bean);
    const call = async (): Promise<void> => {
      await methodOf(instance, member).call(instance, event);
    };
    if (through === undefined) return call();
    await run(() => through.deliver(container.initializer.deliverers.get(bean)!.get(through), call));
  }
}
