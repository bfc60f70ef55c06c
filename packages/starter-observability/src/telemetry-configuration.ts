import { Logger } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Configuration } from '@vernal/core';
import { observeFetch } from './instruments/fetch.js';
import { observeLogs } from './instruments/logs.js';
import { observeRuntime } from './instruments/runtime.js';
import { startTelemetry } from './sdk/start.js';
import { Telemetry } from './telemetry/telemetry.js';

/** Starts the SDK, and what needs no other starter. */
@Configuration()
export class TelemetryConfiguration {
  @Bean({ type: Telemetry, inject: [ApplicationContext, Logger] })
  vernalTelemetry(context: ApplicationContext, logger: Logger): Telemetry {
    const telemetry = startTelemetry(context, logger);
    observeFetch(telemetry);
    if (telemetry.meter) observeRuntime(telemetry.meter, telemetry);
    if (telemetry.tracer) observeLogs(logger, telemetry);
    return telemetry;
  }
}
