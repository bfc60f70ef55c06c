import { Service } from '@vernal/core';
import { decorate } from './contexts.ts';

/** A service called Work, with a method for each `[function, ...decorators]`. */
export function service(methods, options = {}) {
  class Work {
    constructor(...injected) {
      this.injected = injected;
    }
  }
  for (const [name, [value, ...decorators]] of Object.entries(methods)) {
    const descriptor = { value, writable: true, configurable: true };
    for (const decorator of decorators.reverse()) decorator(Work.prototype, name, descriptor);
    Object.defineProperty(Work.prototype, name, descriptor);
  }
  return decorate(Work, Service(options));
}

/** A promise that has its own `resolve`. */
export function gate() {
  let resolve;
  return Object.assign(new Promise((done) => (resolve = done)), { resolve });
}
