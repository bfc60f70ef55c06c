import type { Attributes } from '@opentelemetry/api';
import { Component, Order } from '@vernal/core';
import { type FastifyInstance, FastifyPlugin } from '@vernal/starter-web';
import { BUCKETS, Operations } from '../telemetry/operations.js';
import { Telemetry } from '../telemetry/telemetry.js';
import { methodLabelOf, spanNameOf } from './http.js';

/** Times and traces each request, by its route and never by its path. */
@Component({ name: 'observedRequests', inject: [Telemetry] })
@Order(Number.MIN_SAFE_INTEGER)
export class ObservedRequests extends FastifyPlugin {
  constructor(private readonly telemetry: Telemetry) {
    super();
  }

  register(app: FastifyInstance): void {
    const requests = new Operations(
      this.telemetry,
      'SERVER',
      'http.server.request.duration',
      'The time of each request.',
      BUCKETS.request,
    );
    const { propagation, trace, ROOT_CONTEXT, SpanKind } = requests.api;
    app.addHook('onRequest', (request, { raw: response }, done) => {
      const [method, route] = [methodLabelOf(request.method), request.routeOptions.url];
      const labels: Attributes = {
        'http.request.method': method,
        'url.scheme': request.protocol === 'https' ? 'https' : 'http',
      };
      if (route !== undefined) labels['http.route'] = route;
      const name = route === undefined ? spanNameOf(method) : `${spanNameOf(method)} ${route}`;

      // An instrumentation of node:http that the application has started has a span for it already.
      const outer = this.telemetry.isSdkForeign ? trace.getActiveSpan() : undefined;
      const isTraced = outer?.isRecording() && (outer as { kind?: number }).kind === SpanKind.SERVER;
      if (isTraced) outer!.updateName(name).setAttributes(labels);
      const parent = requests.isTracing && !isTraced ? propagation.extract(ROOT_CONTEXT, request.headers) : undefined;
      const operation = requests.begin(parent && name, labels, parent);

      // Fastify's onResponse does not run for a client that has gone.
      response.on('close', () => {
        const { statusCode, headersSent, writableFinished } = response;
        if (headersSent) labels['http.response.status_code'] = statusCode;
        if (!writableFinished || statusCode >= 500)
          labels['error.type'] = writableFinished ? String(statusCode) : 'aborted';
        requests.end(operation, labels);
      });
      requests.within(operation, done, parent);
    });
  }
}
