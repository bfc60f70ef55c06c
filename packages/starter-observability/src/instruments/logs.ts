import { addLogFields, Logger } from '@vernal/autoconfigure';
import { loadApi, Telemetry } from '../telemetry/telemetry.js';

/** Puts the active span on each log line. */
export function observeLogs(logger: Logger, telemetry: Telemetry): void {
  const { trace } = loadApi();
  telemetry.onClose(
    addLogFields(logger, () => {
      const span = trace.getActiveSpan()?.spanContext();
      return span && { trace_id: span.traceId, span_id: span.spanId };
    }),
  );
}
