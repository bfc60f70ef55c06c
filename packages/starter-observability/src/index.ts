export { Observed, type ObservedOptions } from './telemetry/observed.js';
export { Meter, Tracer } from './telemetry/telemetry.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { ObservabilityAutoConfiguration } from './observability-auto-configuration.js';
