import { webApplicationTypeOf } from '@vernal/autoconfigure';
import type { ApplicationContext } from '@vernal/core';
import type { FastifyInstance } from 'fastify';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { addressOf, listenError } from './address.js';
import { configureApp, createApp } from './build-app.js';
import { drain, trackConnections } from './drain.js';
import { acceptReadBodies } from './read-bodies.js';
import type { ServerProperties } from './server-properties.js';
import { keepTicksFast } from './warm-ticks.js';
import { WebServer } from './web-server.js';

/** Above the application's own phases, and below that of readiness. */
const SERVER_PHASE = Number.MAX_SAFE_INTEGER - 1024;

export class FastifyWebServer extends WebServer {
  override readonly phase = SERVER_PHASE;
  #app: FastifyInstance | undefined;
  #address: AddressInfo | undefined;
  #hostedRequests = 0;

  constructor(
    private readonly properties: ServerProperties,
    private readonly context: ApplicationContext,
  ) {
    super();
    keepTicksFast();
  }

  readonly handler: RequestListener = (request, response) => {
    if (this.#app === undefined) return void response.writeHead(503, { connection: 'close' }).end();
    this.#hostedRequests++;
    response.once('close', () => this.#hostedRequests--);
    this.#app.routing(request, response);
  };

  get port(): number {
    if (this.#address) return this.#address.port;
    throw new Error('The web server has no port: it is hosted, or has not started yet.');
  }

  get url(): string {
    const { port } = this;
    const { address } = this.#address!;
    return `http://${address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address.includes(':') ? `[${address}]` : address}:${port}`;
  }

  async start(): Promise<void> {
    const { context, properties } = this;
    const app = createApp(properties, context);
    try {
      const isHosted = webApplicationTypeOf(context.environment) !== 'server';
      if (isHosted) acceptReadBodies(app);
      await configureApp(app, properties, context);
      await app.ready();
      this.#app = app;
      if (!isHosted) await this.#listen(app);
    } catch (error) {
      this.#app = undefined;
      await app.close().catch(() => undefined);
      throw error;
    }
  }

  async stop(): Promise<void> {
    const app = this.#app!;
    const { delay, timeout } = this.properties.shutdown;
    if (delay > 0) await sleep(delay);
    const deadline = performance.now() + timeout;
    // Plugins end their event streams and web sockets in `preClose` hooks, which the drain would otherwise wait out.
    let closing: Promise<unknown> | undefined;
    const close = (): void => void (closing = app.close()).catch(() => undefined);
    const isDrained = !app.server.listening || (await drain(app.server, timeout, close));
    this.#app = undefined;
    while (this.#hostedRequests > 0 && performance.now() < deadline) await sleep(10);
    if (!isDrained || this.#hostedRequests > 0)
      app.log.warn(`Requests were still running after server.shutdown.timeout (${timeout} ms), and were cut off.`);
    await (closing ?? app.close());
  }

  async #listen(app: FastifyInstance): Promise<void> {
    const address = addressOf(this.properties, this.context.environment);
    trackConnections(app.server);
    await app.listen({ ...address, listenTextResolver: (url) => `Listening on ${url}` }).catch((error: unknown) => {
      throw listenError(error, address);
    });
    this.#address = app.server.address() as AddressInfo;
  }
}
