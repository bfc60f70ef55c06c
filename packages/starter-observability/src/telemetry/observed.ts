import { type Decorator, defineAnnotation, intercept, type Interceptor, InterceptorOrder } from '@vernal/core';
import { BUCKETS, Operations } from './operations.js';
import { Telemetry } from './telemetry.js';

/** The options of `@Observed`. */
export interface ObservedOptions {
  /** By default `Class#method`. */
  readonly name?: string;
}

export class ObservedMethods {
  readonly #operations: Operations | undefined;

  constructor(telemetry?: Telemetry) {
    this.#operations =
      telemetry &&
      new Operations(
        telemetry,
        'INTERNAL',
        'vernal.method.duration',
        'The time of each call of an @Observed method.',
        BUCKETS.request,
      );
  }

  run(name: string, work: () => unknown): unknown {
    return this.#operations ? this.#operations.around(name, { 'code.function.name': name }, work) : work();
  }
}

/** Times and traces a method, or each method of a class. */
export const Observed: (options?: ObservedOptions | string) => Decorator = defineAnnotation(
  'Observed',
  { on: ['class', 'method'] },
  (given: ObservedOptions | string = {}) => {
    const { name, ...others } = typeof given === 'string' ? { name: given } : given;
    if (Object.keys(others).length > 0)
      throw new TypeError(`@Observed() has the unknown option ${Object.keys(others)[0]}. It takes only a name.`);
    const around: Interceptor<ObservedMethods> = (methods, proceed, { target, method }) =>
      methods.run(name ?? `${target.constructor.name}#${String(method)}`, proceed);
    return {
      attributes: { name },
      decorators: [
        intercept('Observed', ObservedMethods, around, { order: InterceptorOrder.OBSERVATION, aroundPlain: around }),
      ],
    };
  },
);
