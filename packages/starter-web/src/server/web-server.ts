import { Lifecycle } from '@vernal/core';
import type { FastifyInstance, FastifyPluginAsync, FastifyPluginCallback, FastifyPluginOptions } from 'fastify';
import type { RequestListener } from 'node:http';

/** The HTTP server. It starts after every other bean, and stops before them. */
export abstract class WebServer extends Lifecycle {
  /** Such as `http://127.0.0.1:8080`. In hosted mode there is none, and reading it throws. */
  abstract readonly url: string;
  abstract readonly port: number;
  /** Answers requests for a `node:http` server of someone else's. */
  abstract readonly handler: RequestListener;
}

export interface WebServer {
  /** Where the actuator is, if `management.server.port` has moved it. */
  readonly managementUrl?: string;
}

/** A bean that sets Fastify up, before any route is added. Its hooks apply to all routes. Several run by `@Order`. */
export abstract class FastifyPlugin {
  abstract register(app: FastifyInstance): unknown;

  /** The bean for a plugin from Fastify's ecosystem. */
  static of<Options extends FastifyPluginOptions>(
    plugin: FastifyPluginAsync<Options> | FastifyPluginCallback<Options>,
    options?: Options,
  ): FastifyPlugin {
    return { register: (app) => app.register(plugin as FastifyPluginAsync<any>, options ?? {}) };
  }
}
