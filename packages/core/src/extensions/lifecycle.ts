/** A bean that starts once all beans exist, and stops before any is closed. Extend it, or list it in `provides`. */
export abstract class Lifecycle {
  abstract start(): unknown;
  abstract stop(): unknown;
}

export interface Lifecycle {
  /** Lower phases start first and stop last. The default is 0. */
  readonly phase?: number;
}

/** A bean that runs once the application has started, by `@Order`. Extend it, or list it in `provides`. */
export abstract class ApplicationRunner {
  /** `args` are the command-line arguments. */
  abstract run(args: readonly string[]): unknown;
}

/** A bean that sees every later bean around its initialisation. A result other than `undefined` replaces the bean. */
export abstract class BeanPostProcessor {}

export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: any, name: string): unknown;
  postProcessAfterInitialization?(bean: any, name: string): unknown;
}

/** One instance of a scoped bean. */
export interface ScopedInstance {
  readonly instance: any;
  /** What was injected into it, which a scope that stores state must leave out. */
  readonly injected: readonly unknown[];
  /** Runs its closing hooks, if it has any. A hook that fails is reported as a warning. */
  readonly destroy?: () => Promise<void>;
}

/** Keeps the instances of one scope. Register it with `@ProvidesScope` on a bean, or with `registerScope`. */
export abstract class CustomScope {
  /** The current instance of the named bean, made with `create` if there is none. Throws if the scope is not active. */
  abstract get(name: string, create: () => ScopedInstance): ScopedInstance;
}
