import { monitorEventLoopDelay } from 'node:perf_hooks';
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import type { ObservableCallback } from '@opentelemetry/api';
import { Meter, Telemetry } from '../telemetry/telemetry.js';

const RESOLUTION_MILLISECONDS = 10;

/** The event loop, the heap and the process. */
export function observeRuntime(meter: Meter, telemetry: Telemetry): void {
  const gauge = (name: string, unit: string, description: string, callback: ObservableCallback): void =>
    meter.createObservableGauge(name, { unit, description }).addCallback(callback);

  const delays = monitorEventLoopDelay({ resolution: RESOLUTION_MILLISECONDS });
  delays.enable();
  telemetry.onClose(() => delays.disable());
  let since = { at: -Infinity, use: performance.eventLoopUtilization() };
  let loop = { p50: 0, p90: 0, p99: 0, max: 0, utilization: 0 };
  // Each reading starts a new period, which the gauges of one collection must share.
  const readLoop = (): typeof loop => {
    if (performance.now() - since.at < 100) return loop;
    const late = (nanoseconds: number): number => Math.max(0, nanoseconds / 1e9 - RESOLUTION_MILLISECONDS / 1000);
    const [p50, p90, p99] = [50, 90, 99].map((percent) => late(delays.percentile(percent))) as [number, number, number];
    loop = {
      p50,
      p90,
      p99,
      max: late(delays.max),
      utilization: performance.eventLoopUtilization(since.use).utilization || 0,
    };
    delays.reset();
    since = { at: performance.now(), use: performance.eventLoopUtilization() };
    return loop;
  };
  for (const figure of ['p50', 'p90', 'p99', 'max'] as const)
    gauge(
      `nodejs.eventloop.delay.${figure}`,
      's',
      'How late the event loop has been since the last reading.',
      (result) => result.observe(readLoop()[figure]),
    );
  gauge(
    'nodejs.eventloop.utilization',
    '1',
    'The share of the time since the last reading that the event loop was busy.',
    (result) => result.observe(readLoop().utilization),
  );

  gauge('v8js.memory.heap.used', 'By', 'The heap in use.', (result) => {
    for (const space of getHeapSpaceStatistics())
      result.observe(space.space_used_size, { 'v8js.heap.space.name': space.space_name });
  });
  gauge('v8js.memory.heap.limit', 'By', 'The most that the heap may take.', (result) =>
    result.observe(getHeapStatistics().heap_size_limit),
  );
  gauge('process.memory.usage', 'By', 'The resident memory.', (result) => result.observe(process.memoryUsage.rss()));
  meter
    .createObservableCounter('process.cpu.time', { unit: 's', description: 'The CPU time.' })
    .addCallback((result) => {
      for (const [mode, microseconds] of Object.entries(process.cpuUsage()))
        result.observe(microseconds / 1e6, { 'cpu.mode': mode });
    });
}
