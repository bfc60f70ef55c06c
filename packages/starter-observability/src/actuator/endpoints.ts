import { Logger } from '@vernal/autoconfigure';
import { ApplicationContext, Fallback, optional } from '@vernal/core';
import {
  Endpoint,
  type FastifyReply,
  GetMapping,
  HttpError,
  PostMapping,
  RestController,
  type RouteRequest,
} from '@vernal/starter-web';
import { z } from 'zod';
import { packageOf } from '../telemetry/application-package.js';
import { Telemetry } from '../telemetry/telemetry.js';

const LEVEL = z.string().trim().toLowerCase().nullable();
const CHANGE = { body: z.union([z.strictObject({ level: LEVEL }), z.strictObject({ configuredLevel: LEVEL })]) };

/** The scrape, facts about the application, and the log level. */
@RestController({
  name: 'observabilityEndpoints',
  path: '/actuator',
  inject: [ApplicationContext, Logger, optional(Telemetry)],
})
@Fallback()
export class ObservabilityEndpoints {
  readonly #configuredLevel: string;

  constructor(
    private readonly context: ApplicationContext,
    private readonly logger: Logger,
    private readonly telemetry?: Telemetry,
  ) {
    this.#configuredLevel = logger.level;
  }

  @GetMapping('/prometheus')
  @Endpoint('prometheus')
  async prometheus(_: unknown, reply: FastifyReply): Promise<string> {
    void reply.type('text/plain; version=0.0.4; charset=utf-8');
    return (await this.telemetry?.scrape()) ?? '';
  }

  @GetMapping('/info')
  @Endpoint('info')
  info(): object {
    const { environment } = this.context;
    const info = {
      app: packageOf(this.context),
      node: { version: process.versions.node },
      profiles: environment.activeProfiles,
    };
    // These values are masked.
    for (const { key, value } of environment.listProperties())
      if (key.startsWith('info.')) put(info, key.split('.').slice(1), value);
    return info;
  }

  @GetMapping('/loggers')
  @Endpoint('loggers')
  loggers(): object {
    return { level: this.logger.level, levels: this.#levels };
  }

  @PostMapping('/loggers', CHANGE)
  @Endpoint('loggers')
  setLevel({ body }: RouteRequest<typeof CHANGE>): object {
    const level = ('level' in body ? body.level : body.configuredLevel) ?? this.#configuredLevel;
    if (!this.#levels.includes(level))
      throw new HttpError(400, `The level is one of ${this.#levels.join(', ')}, or null for the configured one.`);
    this.logger.warn(`The log level is changed from ${this.logger.level} to ${level}.`);
    this.logger.level = level;
    return this.loggers();
  }

  get #levels(): string[] {
    return [...new Set([...Object.keys(this.logger.levels.values), 'silent'])];
  }
}

function put(target: Record<string, any>, [key, ...rest]: string[], value: string): void {
  const inner = Object.hasOwn(target, key!) && typeof target[key!] === 'object' ? target[key!] : {};
  Object.defineProperty(target, key!, { value: rest.length > 0 ? inner : value, enumerable: true, configurable: true });
  if (rest.length > 0) put(inner, rest, value);
}
