import type { Resource } from '@opentelemetry/resources';
import type { MeterProvider, MetricData, PushMetricExporter } from '@opentelemetry/sdk-metrics';
import { Environment, loadLibrary } from '@vernal/core';
import { type Settings, variableIn } from '../telemetry/settings.js';

type OtlpModule = { OTLPMetricExporter: new () => PushMetricExporter };

export interface Metrics {
  readonly provider: MeterProvider;
  readonly scrape: (() => Promise<string>) | undefined;
}

export function metricsFor(
  { metrics: { exporters, protocol }, isScraped }: Settings,
  resource: Resource,
  environment: Environment,
): Metrics {
  const sdk = loadLibrary<typeof import('@opentelemetry/sdk-metrics')>('@opentelemetry/sdk-metrics', import.meta.url);
  const otlp = (): OtlpModule =>
    protocol === 'http/json'
      ? loadLibrary('@opentelemetry/exporter-metrics-otlp-http', import.meta.url)
      : loadLibrary('@opentelemetry/exporter-metrics-otlp-proto', import.meta.url);
  const exportIntervalMillis = Number(variableIn(environment, 'OTEL_METRIC_EXPORT_INTERVAL') ?? 60_000);
  const exportTimeoutMillis = Math.min(
    exportIntervalMillis,
    Number(variableIn(environment, 'OTEL_METRIC_EXPORT_TIMEOUT') ?? 30_000),
  );
  const readers = exporters.map((name) => {
    const exporter = name === 'console' ? new sdk.ConsoleMetricExporter() : new (otlp().OTLPMetricExporter)();
    return new sdk.PeriodicExportingMetricReader({ exporter, exportIntervalMillis, exportTimeoutMillis });
  });
  if (!isScraped) return { provider: new sdk.MeterProvider({ resource, readers }), scrape: undefined };

  const { PrometheusExporter, PrometheusSerializer } = loadLibrary<typeof import('@opentelemetry/exporter-prometheus')>(
    '@opentelemetry/exporter-prometheus',
    import.meta.url,
  );
  const reader = new PrometheusExporter({ preventServerStart: true });
  return {
    provider: new sdk.MeterProvider({ resource, readers: [...readers, reader] }),
    async scrape() {
      // A gauge whose callback hangs is left out.
      const { resourceMetrics } = await reader.collect({ timeoutMillis: 3000 });
      const scopeMetrics = resourceMetrics.scopeMetrics.map((scope) => ({
        ...scope,
        metrics: scope.metrics.map(renamed),
      }));
      return `${new PrometheusSerializer().serialize({ ...resourceMetrics, scopeMetrics }).trimEnd()}\n`;
    },
  };
}

/** Prometheus keeps the ending `_count` for histograms. */
function renamed(metric: MetricData): MetricData {
  return metric.descriptor.name === 'db.client.connection.count'
    ? { ...metric, descriptor: { ...metric.descriptor, name: 'db.client.connections' } }
    : metric;
}
