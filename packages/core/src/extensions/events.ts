/** Hands events to the `@EventListener` methods. It can always be injected. */
export abstract class ApplicationEventPublisher {
  /** Calls the listeners one after another, and rejects with the first error. */
  abstract publishEvent(event: object): Promise<void>;
}

/** Published once every bean has started and every runner has run. */
export class ApplicationReadyEvent {}

/** Published when the context begins to close, while its beans still work. */
export class ContextClosedEvent {}
