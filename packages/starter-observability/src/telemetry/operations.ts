import { types } from 'node:util';
import type { Attributes, Context, Histogram, Span, SpanKind } from '@opentelemetry/api';
import { loadApi, Telemetry, Tracer } from './telemetry.js';

/** In seconds. The SDK's own suit milliseconds. */
export const BUCKETS = {
  request: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10],
  query: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10],
  job: [0.01, 0.05, 0.1, 0.5, 1, 5, 10, 30, 60, 300, 900],
};

/** One piece of work that has begun. */
export interface Operation {
  readonly span: Span | undefined;
  readonly startedAt: number;
}

/** Times and traces one kind of work, such as requests. */
export class Operations {
  readonly api = loadApi();
  readonly #tracer: Tracer | undefined;
  readonly #histogram: Histogram | undefined;

  constructor(
    { meter, tracer }: Telemetry,
    private readonly kind: keyof typeof SpanKind,
    metric: string,
    description: string,
    buckets: number[],
  ) {
    this.#tracer = tracer;
    this.#histogram = meter?.createHistogram(metric, {
      description,
      unit: 's',
      advice: { explicitBucketBoundaries: buckets },
    });
  }

  get isTracing(): boolean {
    return this.#tracer !== undefined;
  }

  /** Without a name, it has no span. */
  begin(name: string | undefined, attributes: Attributes, parent?: Context): Operation {
    const span =
      name === undefined
        ? undefined
        : this.#tracer?.startSpan(name, { kind: this.api.SpanKind[this.kind], attributes }, parent);
    return { span, startedAt: performance.now() };
  }

  /** Runs `work` with the operation's span as the active one. */
  within<T>({ span }: Operation, work: () => T, parent?: Context): T {
    const { context, trace } = this.api;
    return span ? context.with(trace.setSpan(parent ?? context.active(), span), work) : work();
  }

  /** `labels` go to the metric and the span. With `error.type` among them, the work has failed. */
  end({ span, startedAt }: Operation, labels: Attributes): void {
    this.#histogram?.record((performance.now() - startedAt) / 1000, labels);
    if (span && labels['error.type']) span.setStatus({ code: this.api.SpanStatusCode.ERROR });
    span?.setAttributes(labels).end();
  }

  /** All of the above around a function, and around its promise if it gives one. */
  around<T>(name: string | undefined, labels: Attributes, work: () => T, attributes = labels, parent?: Context): T {
    const operation = this.begin(name, attributes, parent);
    const succeed = <R>(result: R): R => (this.end(operation, labels), result);
    const fail = (error: unknown): never => {
      this.end(operation, { ...labels, 'error.type': errorTypeOf(error) });
      throw error;
    };
    let result: T;
    try {
      result = this.within(operation, work, parent);
    } catch (error) {
      return fail(error);
    }
    // Asking another kind of thenable may run it.
    return types.isPromise(result) ? (result.then(succeed, fail) as T) : succeed(result);
  }
}

/** Never the message, which may hold a user's data, nor a name or code, which may have been made from it. */
export function errorTypeOf(error: unknown): string {
  return (typeof error === 'object' && error?.constructor?.name) || '_OTHER';
}
