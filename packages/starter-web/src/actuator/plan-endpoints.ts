import { ApplicationContext, Fallback, type PlanView, type Problem } from '@vernal/core';
import { Endpoint } from '../routing/extensions.js';
import { GetMapping, RestController } from '../routing/mappings.js';
import { endpointOf, EXPOSE, exposedIn, mappedRoutesOf } from '../routing/routes.js';

/** Shows the plan and the properties. */
@RestController('/actuator')
@Fallback()
export class PlanEndpoints {
  constructor(private readonly context: ApplicationContext) {}

  @GetMapping('/conditions')
  @Endpoint('conditions')
  conditions(): object {
    return this.context.conditionReport.toJSON();
  }

  @GetMapping('/beans')
  @Endpoint('beans')
  beans(): object {
    const beans = this.context.plan.beans.map(({ name, type, scope, label, dependencies }) => [
      name,
      { type: type?.name, scope, source: label, dependencies: dependencies.map((each) => each.name) },
    ]);
    return { beans: Object.fromEntries(beans) };
  }

  @GetMapping('/env')
  @Endpoint('env')
  env(): object {
    const { environment } = this.context;
    return { activeProfiles: environment.activeProfiles, properties: environment.listProperties() };
  }
}

// For the advice alone: any starter may bring an endpoint.
const STARTERS: Readonly<Record<string, string>> = {
  jobs: 'jobs',
  prometheus: 'observability',
  info: 'observability',
  loggers: 'observability',
};

export function checkExposed(plan: PlanView): Problem[] {
  const names = new Set([
    'health',
    'conditions',
    'beans',
    'env',
    ...mappedRoutesOf(plan).flatMap((route) => endpointOf(route) ?? []),
  ]);
  return exposedIn(plan.environment)
    .filter((name) => name !== '*' && !names.has(name))
    .map((name) => ({
      description: `${EXPOSE} (${plan.environment.originOf(EXPOSE)}) lists ${name}, but there is no such endpoint.`,
      action: Object.hasOwn(STARTERS, name)
        ? `It comes with @vernal/starter-${STARTERS[name]}. Install that, or remove it from the list.`
        : `Choose from ${[...names].join(', ')} or *.`,
    }));
}
