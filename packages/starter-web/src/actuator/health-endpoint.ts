import { type Health, HealthIndicator } from '@vernal/autoconfigure';
import { type ApplicationContext, Fallback } from '@vernal/core';
import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from 'fastify';
import { GetMapping, RestController } from '../routing/mappings.js';
import type { ManagementProperties } from './management-properties.js';
import type { Readiness } from './readiness.js';

/** Liveness and readiness ignore the indicators: restarting every instance does not bring a database back. */
@RestController('/actuator/health')
@Fallback()
export class HealthEndpoint {
  readonly #down = new Set<string>();

  constructor(
    private readonly settings: ManagementProperties['health'],
    private readonly readiness: Readiness,
    private readonly context: ApplicationContext,
  ) {}

  @GetMapping()
  async health(request: FastifyRequest, reply: FastifyReply): Promise<object> {
    const names = this.context.plan.view.beansOfType(HealthIndicator).map(({ name }) => name);
    const components = await Promise.all(
      names.map(
        async (name) => [name.replace(/(?<=.)HealthIndicator$/, ''), await this.#ask(name, request.log)] as const,
      ),
    );
    const isUp = components.every(([, { status }]) => status === 'UP');
    const status = this.readiness.state === 'stopping' ? 'OUT_OF_SERVICE' : isUp ? 'UP' : 'DOWN';
    return answer(
      reply,
      status,
      this.settings.showDetails ? { components: this.#masked(Object.fromEntries(components)) } : {},
    );
  }

  @GetMapping('/liveness')
  liveness(_: FastifyRequest, reply: FastifyReply): object {
    return answer(reply, 'UP');
  }

  @GetMapping('/readiness')
  ready(_: FastifyRequest, reply: FastifyReply): object {
    return answer(reply, this.readiness.state === 'ready' ? 'UP' : 'OUT_OF_SERVICE');
  }

  async #ask(name: string, log: FastifyBaseLogger): Promise<Health> {
    const { timeout } = this.settings;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>(
      (_, reject) => (timer = setTimeout(() => reject(new Error(`No answer within ${timeout} ms`)), timeout)),
    );
    const asking = this.context.getBeanAsync<HealthIndicator>(name).then((indicator) => indicator.health());
    const health = await Promise.race([asking, late]).catch((error: unknown): Health => ({
      status: 'DOWN',
      details: { error: error instanceof Error ? error.message : String(error) },
    }));
    clearTimeout(timer);
    // Each change is logged once, since the public answer does not say why.
    if (health.status !== 'UP' && !this.#down.has(name)) log.warn({ details: health.details }, `${name} is down`);
    if (health.status !== 'UP') this.#down.add(name);
    else if (this.#down.delete(name)) log.info(`${name} is up again`);
    return health;
  }

  #masked(data: object): unknown {
    const { environment } = this.context;
    return JSON.parse(
      JSON.stringify(data, (key, value: unknown) => (typeof value === 'string' ? environment.mask(value, key) : value)),
    );
  }
}

function answer(reply: FastifyReply, status: string, more: object = {}): object {
  void reply.code(status === 'UP' ? 200 : 503).header('cache-control', 'no-store');
  return { status, ...more };
}
