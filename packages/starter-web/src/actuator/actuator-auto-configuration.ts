import {
  AutoConfiguration,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
} from '@vernal/autoconfigure';
import { ApplicationContext, ApplicationRunner, Bean, PlanCheck } from '@vernal/core';
import { HealthEndpoint } from './health-endpoint.js';
import { ManagementProperties } from './management-properties.js';
import { checkExposed, PlanEndpoints } from './plan-endpoints.js';
import { Readiness } from './readiness.js';

/** Serves `/actuator/health`, and the other endpoints once they are exposed. A route of the application's own wins. */
@AutoConfiguration({ order: 1000 })
@ConditionalOnWebApplication()
export class ActuatorAutoConfiguration {
  /** @internal */
  @Bean({ type: Readiness, provides: ApplicationRunner })
  actuatorReadiness(): Readiness {
    return new Readiness();
  }

  /** @internal */
  @Bean({ type: HealthEndpoint, inject: [ManagementProperties, Readiness, ApplicationContext] })
  @ConditionalOnMissingBean({ name: 'healthEndpoint' })
  healthEndpoint({ health }: ManagementProperties, readiness: Readiness, context: ApplicationContext): HealthEndpoint {
    return new HealthEndpoint(health, readiness, context);
  }

  /** @internal */
  @Bean({ type: PlanEndpoints, inject: [ApplicationContext] })
  @ConditionalOnProperty('management.endpoints.expose')
  @ConditionalOnMissingBean({ name: 'planEndpoints' })
  @PlanCheck(checkExposed)
  planEndpoints(context: ApplicationContext): PlanEndpoints {
    return new PlanEndpoints(context);
  }
}
