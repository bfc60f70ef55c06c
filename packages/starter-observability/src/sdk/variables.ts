import { Environment } from '@vernal/core';
import { variableIn } from '../telemetry/settings.js';

const OTLP = ['ENDPOINT', 'HEADERS', 'TIMEOUT', 'COMPRESSION', 'CERTIFICATE', 'CLIENT_CERTIFICATE', 'CLIENT_KEY'];

/** Those that the SDK reads by itself. */
const NAMES = [
  ...['', 'TRACES_', 'METRICS_'].flatMap((signal) => OTLP.map((name) => `EXPORTER_OTLP_${signal}${name}`)),
  ...['SCHEDULE_DELAY', 'EXPORT_TIMEOUT', 'MAX_QUEUE_SIZE', 'MAX_EXPORT_BATCH_SIZE'].map((name) => `BSP_${name}`),
  ...['', 'SPAN_'].flatMap((kind) => [`${kind}ATTRIBUTE_COUNT_LIMIT`, `${kind}ATTRIBUTE_VALUE_LENGTH_LIMIT`]),
  'SPAN_EVENT_COUNT_LIMIT',
  'SPAN_LINK_COUNT_LIMIT',
  'EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE',
  'SERVICE_NAME',
  'RESOURCE_ATTRIBUTES',
  'TRACES_SAMPLER',
  'TRACES_SAMPLER_ARG',
].map((name) => `OTEL_${name}`);

/** The SDK reads only `process.env`, in its constructors. So it is shown the application's values while `work` runs. */
export function withVariables<T>(environment: Environment, work: () => T): T {
  const set = (name: string, value: string | undefined): unknown =>
    value === undefined ? delete process.env[name] : (process.env[name] = value);
  const before = NAMES.map((name) => process.env[name]);
  try {
    for (const name of NAMES) set(name, variableIn(environment, name));
    return work();
  } finally {
    NAMES.forEach((name, index) => set(name, before[index]));
  }
}
