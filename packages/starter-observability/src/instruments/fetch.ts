import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Attributes } from '@opentelemetry/api';
import { BUCKETS, errorTypeOf, type Operation, Operations } from '../telemetry/operations.js';
import { Telemetry } from '../telemetry/telemetry.js';
import { methodLabelOf, spanNameOf } from './http.js';

/** What undici, which is Node's `fetch`, publishes of a request. */
interface Outgoing {
  readonly method: string;
  readonly origin: string | URL;
  readonly headers: string | readonly unknown[];
  addHeader(name: string, value: string): unknown;
}

/** Beyond this, hosts are probably a user's input. */
const MOST_HOSTS = 100;

/** Times and traces each `fetch` until its answer's headers, and sends `traceparent` with it. */
export function observeFetch(telemetry: Telemetry): void {
  const calls = new Operations(
    telemetry,
    'CLIENT',
    'http.client.request.duration',
    'The time of each fetch, until the headers of its answer.',
    BUCKETS.request,
  );
  const open = new WeakMap<Outgoing, [Operation, Attributes]>();
  const origins = new Set<string>();

  const begin = (request: Outgoing): void => {
    const { hostname, port, protocol, origin } = new URL(request.origin);
    const isKnown = origins.has(origin) || (origins.size < MOST_HOSTS && origins.add(origin));
    const server = isKnown
      ? { 'server.address': hostname, 'server.port': Number(port || (protocol === 'https:' ? 443 : 80)) }
      : { 'server.address': '_OTHER' };
    const labels = { 'http.request.method': methodLabelOf(request.method), ...server };
    // The caller, or its own instrumentation, has traced it.
    const isTraced = hasHeader(request, 'traceparent');
    const operation = calls.begin(isTraced ? undefined : spanNameOf(labels['http.request.method']), labels);
    open.set(request, [operation, labels]);
    const { context, propagation, trace } = calls.api;
    if (operation.span)
      propagation.inject(trace.setSpan(context.active(), operation.span), request, {
        set: (_, name, value) => hasHeader(request, name) || request.addHeader(name, value),
      });
  };
  const end = (request: Outgoing, more: Attributes): void => {
    const [operation, labels] = open.get(request) ?? [];
    if (open.delete(request)) calls.end(operation!, { ...labels, ...more });
  };
  const listeners: Record<string, (message: any) => unknown> = {
    create: ({ request }) => begin(request),
    headers: ({ request, response: { statusCode } }) =>
      statusCode >= 200 &&
      end(request, {
        'http.response.status_code': statusCode,
        ...(statusCode >= 400 && { 'error.type': String(statusCode) }),
      }),
    error: ({ request, error }) => end(request, { 'error.type': errorTypeOf(error) }),
  };
  for (const [event, listener] of Object.entries(listeners)) {
    const guarded = (message: unknown): void => {
      try {
        listener(message);
      } catch {
        // A subscriber's error would end the process, and any version of undici may publish here.
      }
    };
    subscribe(`undici:request:${event}`, guarded);
    telemetry.onClose(() => unsubscribe(`undici:request:${event}`, guarded));
  }
}

function hasHeader({ headers }: Outgoing, name: string): boolean {
  return typeof headers === 'string'
    ? `\n${headers}`.toLowerCase().includes(`\n${name}:`)
    : headers.some((each, index) => index % 2 === 0 && String(each).toLowerCase() === name);
}
