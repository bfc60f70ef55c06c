import { type ApplicationContext, Fallback } from '@vernal/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GetMapping, RestController } from '../routing/mappings.js';
import type { ManagementProperties } from './management-properties.js';

/** Shows the plan and the properties. One that is not exposed answers like a path that does not exist. */
@RestController('/actuator')
@Fallback()
export class PlanEndpoints {
  constructor(
    private readonly exposed: ManagementProperties['endpoints']['expose'],
    private readonly context: ApplicationContext,
  ) {}

  @GetMapping('/conditions')
  conditions(_: FastifyRequest, reply: FastifyReply): object {
    return this.#ifExposed('conditions', reply, () => this.context.conditionReport.toJSON());
  }

  @GetMapping('/beans')
  beans(_: FastifyRequest, reply: FastifyReply): object {
    return this.#ifExposed('beans', reply, () => {
      const beans = this.context.plan.beans.map(({ name, type, scope, label, dependencies }) => [
        name,
        { type: type?.name, scope, source: label, dependencies: dependencies.map((each) => each.name) },
      ]);
      return { beans: Object.fromEntries(beans) };
    });
  }

  @GetMapping('/env')
  env(_: FastifyRequest, reply: FastifyReply): object {
    const { environment } = this.context;
    return this.#ifExposed('env', reply, () => ({
      activeProfiles: environment.activeProfiles,
      properties: environment.listProperties(),
    }));
  }

  #ifExposed(name: 'conditions' | 'beans' | 'env', reply: FastifyReply, body: () => object): object {
    if (this.exposed.includes(name) || this.exposed.includes('*')) return body();
    reply.callNotFound();
    return reply;
  }
}
