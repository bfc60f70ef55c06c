import { AsyncLocalStorage } from 'node:async_hooks';
import { hostname } from 'node:os';
import type { Resource } from '@opentelemetry/resources';
import { Logger } from '@vernal/autoconfigure';
import { ApplicationContext, loadLibrary } from '@vernal/core';
import { packageOf } from '../telemetry/application-package.js';
import { globalProviderOf, ownProviders, settingsOf } from '../telemetry/settings.js';
import { loadApi, SCOPE, Telemetry } from '../telemetry/telemetry.js';
import { bothMeters } from './both-meters.js';
import { type Metrics, metricsFor } from './metrics.js';
import { propagateContext, tracerProviderFor } from './traces.js';
import { withVariables } from './variables.js';

const FLUSH_MILLISECONDS = 2000;
const QUIET_MILLISECONDS = 60_000;

/** Starts an SDK for each signal that needs one. Closing it flushes them. */
export function startTelemetry(context: ApplicationContext, logger: Logger): Telemetry & AsyncDisposable {
  const { environment } = context;
  const [settings, api, warn] = [settingsOf(environment), loadApi(), warningOnce(logger)];
  const closing: (() => unknown)[] = [];
  const providers: { shutdown(): Promise<void> }[] = [];
  const meters = settings.metrics.isForeign ? [api.metrics.getMeter(SCOPE)] : [];
  let tracer = settings.traces.isForeign ? api.trace.getTracer(SCOPE) : undefined;
  let scrape: Metrics['scrape'];

  withVariables(environment, () => {
    let resource: Resource | undefined;
    if (settings.traces.exporters.length > 0) {
      const provider = tracerProviderFor(settings.traces, (resource = resourceOf(context)));
      providers.push(provider);
      tracer = provider.getTracer(SCOPE);
      // So that libraries which use the API join in.
      if (!globalProviderOf('traces') && api.trace.setGlobalTracerProvider(provider))
        closing.push(() => api.trace.disable());
    }
    if (settings.metrics.exporters.length > 0 || settings.isScraped) {
      const metrics = metricsFor(settings, resource ?? resourceOf(context), environment);
      providers.push(metrics.provider);
      meters.push(metrics.provider.getMeter(SCOPE));
      scrape = metrics.scrape;
      if (!globalProviderOf('metrics') && api.metrics.setGlobalMeterProvider(metrics.provider))
        closing.push(() => api.metrics.disable());
    }
  });
  providers.forEach((provider) => ownProviders.add(provider));
  if (tracer) closing.push(propagateContext(environment));
  if (providers.length > 0 && !settings.traces.isForeign && !settings.metrics.isForeign)
    loadLibrary<typeof import('@opentelemetry/core')>('@opentelemetry/core', import.meta.url).setGlobalErrorHandler(
      warn,
    );

  return {
    tracer,
    isSdkForeign: settings.traces.isForeign,
    meter: meters.length > 1 ? bothMeters(meters) : meters[0],
    scrape: async () => scrape?.() ?? '',
    onClose: (work) => void closing.push(work),
    async [Symbol.asyncDispose]() {
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise(
        (_, reject) =>
          (timer = setTimeout(
            reject,
            FLUSH_MILLISECONDS,
            new Error(`The collector has not answered in ${FLUSH_MILLISECONDS} ms.`),
          )),
      );
      await Promise.race([Promise.all(providers.map((provider) => provider.shutdown().catch(warn))), late]).catch(warn);
      clearTimeout(timer);
      for (const work of closing) work();
    },
  };
}

function resourceOf(context: ApplicationContext): Resource {
  const sdk = loadLibrary<typeof import('@opentelemetry/resources')>('@opentelemetry/resources', import.meta.url);
  const { name, version } = packageOf(context);
  const own = {
    'service.name': name,
    'service.version': version,
    'service.instance.id': `${hostname()}:${process.pid}`,
  };
  const known = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  return sdk
    .defaultResource()
    .merge(sdk.resourceFromAttributes(known))
    .merge(sdk.detectResources({ detectors: [sdk.envDetector] }));
}

/** A collector that is down would otherwise fill the log. */
function warningOnce(logger: Logger): (error: any) => void {
  let warnedAt = -Infinity;
  // An export runs in the context of whichever span has ended first.
  return AsyncLocalStorage.bind((error: any) => {
    if (performance.now() - warnedAt < QUIET_MILLISECONDS) return;
    warnedAt = performance.now();
    logger.warn(`Metrics or spans could not be exported, and are dropped: ${error?.message || error?.code || error}`);
  });
}
