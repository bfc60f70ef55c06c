import { loadLibrary } from '@vernal/core';

import type * as Api from '@opentelemetry/api';

/** OpenTelemetry's meter. While metrics are off, it records nothing. */
export abstract class Meter {}
export interface Meter extends Api.Meter {}

/** OpenTelemetry's tracer. While traces are off, it records nothing. */
export abstract class Tracer {}
export interface Tracer extends Api.Tracer {}

export const SCOPE = 'vernal';

/** Loaded late, since it would add a twentieth to a start that does not use it. */
export const loadApi = (): typeof Api => loadLibrary('@opentelemetry/api', import.meta.url);

/** What is being recorded. This bean exists only while metrics or traces are on. */
export abstract class Telemetry {
  abstract readonly meter: Meter | undefined;
  abstract readonly tracer: Tracer | undefined;
  /** The tracer is that of an SDK which the application has started. */
  abstract readonly isSdkForeign: boolean;
  /** Every metric, in Prometheus's text format. */
  abstract scrape(): Promise<string>;
  abstract onClose(work: () => unknown): void;
}
