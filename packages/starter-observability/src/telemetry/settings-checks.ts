import type { PlanSectionFunction, PlanView, Problem } from '@vernal/core';
import { keyOf, listIn, otlpVariable, PROPAGATORS, PROTOCOLS, settingsOf, variableIn } from './settings.js';

const EXPORTERS = ['otlp', 'console'];
const NUMBERS = {
  traces: ['SCHEDULE_DELAY', 'EXPORT_TIMEOUT', 'MAX_QUEUE_SIZE', 'MAX_EXPORT_BATCH_SIZE'].map(
    (name) => `OTEL_BSP_${name}`,
  ),
  metrics: ['OTEL_METRIC_EXPORT_INTERVAL', 'OTEL_METRIC_EXPORT_TIMEOUT'],
};

/** The SDK would pass over each of these without a word, and send nothing or send it elsewhere. */
export function checkSettings({ environment }: PlanView): Problem[] {
  const settings = settingsOf(environment);
  const problems = new Map<string, Problem>();
  const refuse = (name: string, what: string, action: string): unknown =>
    problems.set(name, { description: `${name} (${environment.originOf(keyOf(name))}) ${what}.`, action });
  const choose = (name: string, known: readonly string[], advice = ''): void => {
    const stray = listIn(environment, name)?.find((each) => !known.includes(each));
    if (stray)
      refuse(
        name,
        `names ${stray}, which Vernal does not have`,
        `Use ${known.join(' or ')}, or start an OpenTelemetry SDK of your own before bootstrap().${advice}`,
      );
  };
  const expect = (name: string, pattern: RegExp, what: string, action: string): void => {
    const text = variableIn(environment, name);
    if (text !== undefined && !pattern.test(text)) refuse(name, `is not ${what}`, action);
  };
  for (const signal of ['traces', 'metrics'] as const) {
    const { exporters } = settings[signal];
    if (exporters.length === 0) continue;
    choose(
      `OTEL_${signal.toUpperCase()}_EXPORTER`,
      EXPORTERS,
      exporters.includes('prometheus') ? ' For Prometheus, list prometheus in management.endpoints.expose.' : '',
    );
    for (const name of [...NUMBERS[signal], otlpVariable(environment, signal, 'TIMEOUT')])
      expect(name, /^[1-9]\d{0,8}$/, 'a whole number above 0', 'Write it without a unit. Times are in milliseconds.');
    if (signal === 'traces') {
      choose('OTEL_PROPAGATORS', PROPAGATORS);
      expect(
        'OTEL_TRACES_SAMPLER',
        /^(parentbased_)?(always_on|always_off|traceidratio)$/,
        'a known sampler',
        'Use always_on, always_off or traceidratio, with or without parentbased_ before it.',
      );
      expect('OTEL_TRACES_SAMPLER_ARG', /^(0?\.\d+|0|1(\.0*)?|\de-\d+)$/, 'a share', 'Write 0.1 for a tenth.');
    }
    expect(
      otlpVariable(environment, signal, 'HEADERS'),
      /^([^=,]+=[^,]+(,|$))+$/,
      'a list of headers',
      'Write name=value,other=value.',
    );
    if (!exporters.includes('otlp')) continue;
    choose(otlpVariable(environment, signal, 'PROTOCOL'), PROTOCOLS, ' A collector takes HTTP on port 4318.');
    const name = otlpVariable(environment, signal, 'ENDPOINT');
    const url = variableIn(environment, name);
    if (url && !(/^https?:\/\//i.test(url) && URL.canParse(url)))
      refuse(name, 'is not an HTTP URL', 'Write it as in http://localhost:4318');
  }
  return [...problems.values()];
}

export function describeSettings({ environment }: PlanView): ReturnType<PlanSectionFunction> {
  const settings = settingsOf(environment);
  if (!settings.isOn) return [];
  return (['traces', 'metrics'] as const).map((signal) => {
    const { isForeign: isOwnSdk, exporters } = settings[signal];
    const targets = [
      ...exporters,
      isOwnSdk && "the application's SDK",
      signal === 'metrics' && settings.isScraped && '/actuator/prometheus',
    ];
    return { Signal: signal, 'Goes to': targets.filter(Boolean).join(', ') || 'nowhere' };
  });
}
