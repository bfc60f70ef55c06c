// OpenTelemetry's usual set-up, for --require.
import FastifyOtel = require('@fastify/otel');
import http = require('@opentelemetry/instrumentation-http');
import sdk = require('@opentelemetry/sdk-node');

new sdk.NodeSDK({
  instrumentations: [
    new http.HttpInstrumentation(),
    new FastifyOtel.FastifyOtelInstrumentation({ registerOnInitialization: true }),
  ],
}).start();
