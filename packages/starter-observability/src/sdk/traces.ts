import type { Resource } from '@opentelemetry/resources';
import type { BasicTracerProvider, SpanExporter } from '@opentelemetry/sdk-trace-base';
import { Environment, loadLibrary } from '@vernal/core';
import { type Destinations, listIn, PROPAGATORS } from '../telemetry/settings.js';
import { loadApi } from '../telemetry/telemetry.js';

type OtlpModule = { OTLPTraceExporter: new () => SpanExporter };

/** Spans wait in a bounded queue, and are dropped once that is full. */
export function tracerProviderFor({ exporters, protocol }: Destinations, resource: Resource): BasicTracerProvider {
  const sdk = loadLibrary<typeof import('@opentelemetry/sdk-trace-base')>(
    '@opentelemetry/sdk-trace-base',
    import.meta.url,
  );
  const otlp = (): OtlpModule =>
    protocol === 'http/json'
      ? loadLibrary('@opentelemetry/exporter-trace-otlp-http', import.meta.url)
      : loadLibrary('@opentelemetry/exporter-trace-otlp-proto', import.meta.url);
  const spanProcessors = exporters.map(
    (name) =>
      new sdk.BatchSpanProcessor(name === 'console' ? new sdk.ConsoleSpanExporter() : new (otlp().OTLPTraceExporter)()),
  );
  return new sdk.BasicTracerProvider({ resource, spanProcessors });
}

let users = 0;
let undo: (() => void)[] = [];

/** Lets the active span follow `await` and `traceparent`, unless the application has seen to that. The returned function ends it. */
export function propagateContext(environment: Environment): () => void {
  if (users++ === 0) {
    const { context, propagation } = loadApi();
    const { AsyncLocalStorageContextManager } = loadLibrary<typeof import('@opentelemetry/context-async-hooks')>(
      '@opentelemetry/context-async-hooks',
      import.meta.url,
    );
    const core = loadLibrary<typeof import('@opentelemetry/core')>('@opentelemetry/core', import.meta.url);
    const propagators = (listIn(environment, 'OTEL_PROPAGATORS') ?? PROPAGATORS).map((name) =>
      name === 'baggage' ? new core.W3CBaggagePropagator() : new core.W3CTraceContextPropagator(),
    );
    undo = [];
    if (context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable()))
      undo.push(() => context.disable());
    if (propagation.setGlobalPropagator(new core.CompositePropagator({ propagators })))
      undo.push(() => propagation.disable());
  }
  return () => {
    if (--users === 0) for (const each of undo) each();
  };
}
