import { AutoConfiguration, ConditionalOnMissingBean } from '@vernal/autoconfigure';
import {
  Bean,
  type Class,
  type ConditionContext,
  Import,
  ImportSelector,
  Lazy,
  optional,
  PlanCheck,
  PlanSection,
} from '@vernal/core';
import { ObservedMethods } from './telemetry/observed.js';
import { checkSettings, describeSettings } from './telemetry/settings-checks.js';
import { isExposed, settingsOf } from './telemetry/settings.js';
import { loadApi, Meter, SCOPE, Telemetry, Tracer } from './telemetry/telemetry.js';

/** Each of these imports a starter that may be absent. */
const INSTRUMENTS: Record<string, () => Promise<Class>> = {
  '@vernal/starter-web': async () => (await import('./instruments/requests.js')).ObservedRequests,
  '@vernal/starter-db': async () => (await import('./instruments/queries.js')).ObservedQueries,
  '@vernal/starter-jobs': async () => (await import('./instruments/jobs.js')).ObservedJobs,
  '@vernal/starter-cache': async () => (await import('./instruments/caches.js')).ObservedCaches,
};

/** Loads nothing that is not switched on. */
class WhatIsOn extends ImportSelector {
  async selectImports({ modules, environment }: ConditionContext): Promise<Class[]> {
    const classes: Class[] = [];
    if (settingsOf(environment).isOn) {
      classes.push((await import('./telemetry-configuration.js')).TelemetryConfiguration);
      for (const [starter, load] of Object.entries(INSTRUMENTS))
        if (modules.isPresent(starter)) classes.push(await load());
    }
    if (
      modules.isPresent('@vernal/starter-web') &&
      ['prometheus', 'info', 'loggers'].some((name) => isExposed(environment, name))
    )
      classes.push((await import('./actuator/endpoints.js')).ObservabilityEndpoints);
    return classes;
  }
}

/** Records metrics and traces, once `prometheus` is exposed, an OTLP endpoint is set, or the application has started an SDK. */
@AutoConfiguration()
@Import(WhatIsOn)
@PlanCheck(checkSettings)
@PlanSection('Telemetry', describeSettings)
export class ObservabilityAutoConfiguration {
  /** @internal */
  @Bean({ type: Meter, inject: [optional(Telemetry)] })
  @ConditionalOnMissingBean()
  @Lazy()
  vernalMeter(telemetry?: Telemetry): Meter {
    return telemetry?.meter ?? loadApi().createNoopMeter();
  }

  /** @internal */
  @Bean({ type: Tracer, inject: [optional(Telemetry)] })
  @ConditionalOnMissingBean()
  @Lazy()
  vernalTracer(telemetry?: Telemetry): Tracer {
    return telemetry?.tracer ?? new (loadApi().ProxyTracerProvider)().getTracer(SCOPE);
  }

  /** @internal */
  @Bean({ type: ObservedMethods, inject: [optional(Telemetry)] })
  observedMethods(telemetry?: Telemetry): ObservedMethods {
    return new ObservedMethods(telemetry);
  }
}
