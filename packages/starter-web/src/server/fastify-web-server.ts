import { once } from 'node:events';
import type { RequestListener, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { webApplicationTypeOf } from '@vernal/autoconfigure';
import type { ApplicationContext } from '@vernal/core';
import type { FastifyInstance } from 'fastify';
import { acceptReadBodies } from '../bodies/read-bodies.js';
import { writeProblem } from '../errors/problems.js';
import { type Address, addressOf, listenError, urlOf } from './address.js';
import { configureApp, createApp, maskOf } from './build-app.js';
import { drain, trackConnections } from './drain.js';
import { managementServerFor } from './management-port.js';
import { serverOptionsOf } from './server-options.js';
import { ManagementServerProperties, type ServerProperties } from './server-properties.js';
import { keepTicksFast } from './warm-ticks.js';
import { WebServer } from './web-server.js';

/** Above the application's own phases, and below that of readiness. */
const SERVER_PHASE = Number.MAX_SAFE_INTEGER - 1024;

export class FastifyWebServer extends WebServer {
  override readonly phase = SERVER_PHASE;
  #app: FastifyInstance | undefined;
  #address: { readonly port: number; readonly url: string } | undefined;
  #management: Server | undefined;
  #hostedRequests = 0;

  constructor(
    private readonly properties: ServerProperties,
    private readonly management: ManagementServerProperties,
    private readonly context: ApplicationContext,
  ) {
    super();
    keepTicksFast();
  }

  readonly handler: RequestListener = (request, response) => {
    if (this.#app === undefined) return writeProblem(response, 503);
    this.#hostedRequests++;
    response.once('close', () => this.#hostedRequests--);
    this.#app.routing(request, response);
  };

  get port(): number {
    return this.#listening.port;
  }

  get url(): string {
    return this.#listening.url;
  }

  get #listening(): { readonly port: number; readonly url: string } {
    if (this.#address) return this.#address;
    throw new Error('The web server has no port: it is hosted, or has not started yet.');
  }

  async start(): Promise<void> {
    const { context, properties } = this;
    const options = serverOptionsOf(properties, context.environment);
    const app = createApp(properties, context, options);
    try {
      const isHosted = webApplicationTypeOf(context.environment) !== 'server';
      if (isHosted) acceptReadBodies(app);
      const { port, host = properties.host } = this.management;
      const isMoved =
        port !== undefined && (port === 0 || isHosted || port !== addressOf(properties, context.environment).port);
      const management = isMoved ? managementServerFor(app, options, maskOf(context)) : undefined;
      await configureApp(app, properties, context);
      await app.ready();
      this.#app = app;
      if (management) await this.#listenForActuator(app, management, addressOf({ port, host }, context.environment));
      if (!isHosted) await this.#listen(app);
    } catch (error) {
      this.#app = undefined;
      this.#closeManagement();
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
    this.#closeManagement();
    while (this.#hostedRequests > 0 && performance.now() < deadline) await sleep(10);
    if (!isDrained || this.#hostedRequests > 0)
      app.log.warn(`Requests were still running after server.shutdown.timeout (${timeout} ms), and were cut off.`);
    await (closing ?? app.close());
  }

  async #listen(app: FastifyInstance): Promise<void> {
    const address = addressOf(this.properties, this.context.environment);
    trackConnections(app.server.on('checkExpectation', (_, response) => writeProblem(response, 417)));
    await app.listen({ ...address, listenTextResolver: (url) => `Listening on ${url}` }).catch((error: unknown) => {
      throw listenError(error, address);
    });
    this.#address = { port: (app.server.address() as AddressInfo).port, url: urlOf(app.server) };
  }

  async #listenForActuator(app: FastifyInstance, server: Server, address: Address): Promise<void> {
    await once(server.listen(address), 'listening').catch((error: unknown) => {
      throw listenError(error, address, 'management.server');
    });
    this.#management = server;
    app.log.info(`The actuator is at ${urlOf(server)}`);
    Object.assign(this, { managementUrl: urlOf(server) });
  }

  /** It answers probes until the other port has drained. */
  #closeManagement(): void {
    this.#management?.close().closeAllConnections();
  }
}
