import { Component } from '@vernal/core';
import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import * as starter from '@vernal/starter-web';
import { visitor } from './http.ts';

export const webRunner = new ApplicationContextRunner()
  .withAutoConfiguration(...Object.values(starter).filter(({ name }) => name.endsWith('AutoConfiguration')))
  .withProperties({ 'logging.level': 'silent' });

/** Runs `test` with a client of the runner's server, the context, and the server's URL. */
export function serving(runner, test) {
  return runner.run((context) => {
    const { url } = context.getBean(starter.WebServer);
    return test(visitor(url), context, url);
  });
}

/** A controller with one handler for each `[mapping, handler, ...decorators]`. */
export function controller(routes, options = {}) {
  class Routes {
    constructor(...injected) {
      this.injected = injected;
    }
  }
  for (const [name, [mapping, handler, ...more]] of Object.entries(routes)) {
    const descriptor = { value: handler, writable: true, configurable: true };
    for (const decorator of [mapping, ...more].reverse()) decorator(Routes.prototype, name, descriptor);
    Object.defineProperty(Routes.prototype, name, descriptor);
  }
  starter.RestController(options)(Routes);
  return Routes;
}

/** A plugin bean. `register` gets the app, and then what is injected. */
export function plugin(register, inject = []) {
  class Plugin extends starter.FastifyPlugin {
    constructor(...injected) {
      super();
      this.register = (app) => register(app, ...injected);
    }
  }
  Component({ inject })(Plugin);
  return Plugin;
}
