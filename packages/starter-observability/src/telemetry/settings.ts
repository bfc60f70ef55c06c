import { Environment, type PlanSectionFunction, type PlanView, type Problem } from '@vernal/core';

export type Signal = 'traces' | 'metrics';

/** Where one signal goes. */
export interface Destinations {
  /** The application has started an SDK of its own for it, which does the exporting. */
  readonly isForeign: boolean;
  readonly exporters: readonly string[];
  readonly protocol: string;
}

export interface Settings extends Readonly<Record<Signal, Destinations>> {
  readonly isScraped: boolean;
  readonly isOn: boolean;
}

const EXPORTERS = ['otlp', 'console'];
const PROTOCOLS = ['http/protobuf', 'http/json'];
export const PROPAGATORS = ['tracecontext', 'baggage'];

/** The providers that we have made global, which another application in this process must not take for the user's. */
export const ownProviders = new WeakSet<object>();

/** `OTEL_SERVICE_NAME` may also be in `.env`, or in a file as `otel.service.name`. */
export const keyOf = (variable: string): string => variable.toLowerCase().replaceAll('_', '.');

export const variableIn = (environment: Environment, name: string): string | undefined =>
  environment.getProperty(keyOf(name))?.trim() || undefined;

export const listIn = (environment: Environment, name: string): string[] | undefined =>
  variableIn(environment, name)
    ?.split(',')
    .map((each) => each.trim().toLowerCase())
    .filter((each) => each && each !== 'none');

export function isExposed(environment: Environment, endpoint: string): boolean {
  return environment
    .getProperty('management.endpoints.expose', [] as string[])
    .some((name) => name === '*' || name.toLowerCase() === endpoint);
}

/** Reads the API's registry without loading the API. */
export const globalProviderOf = (signal: Signal): any =>
  (globalThis as any)[Symbol.for('opentelemetry.js.api.1')]?.[signal === 'traces' ? 'trace' : signal];

function isForeign(signal: Signal): boolean {
  const provider = globalProviderOf(signal);
  return provider !== undefined && !ownProviders.has(provider.getDelegate?.() ?? provider);
}

/** The variable for one signal if it is set, and otherwise the one for both. */
function otlpVariable(environment: Environment, signal: Signal, ending: string): string {
  const own = `OTEL_EXPORTER_OTLP_${signal.toUpperCase()}_${ending}`;
  return variableIn(environment, own) ? own : `OTEL_EXPORTER_OTLP_${ending}`;
}

export function settingsOf(environment: Environment): Settings {
  const isEnabled = variableIn(environment, 'OTEL_SDK_DISABLED')?.toLowerCase() !== 'true';
  const destinationsOf = (signal: Signal): Destinations => {
    const [endpoint, protocol = PROTOCOLS[0]!] = ['ENDPOINT', 'PROTOCOL'].map((ending) =>
      variableIn(environment, otlpVariable(environment, signal, ending)),
    );
    const exporters = listIn(environment, `OTEL_${signal.toUpperCase()}_EXPORTER`) ?? (endpoint ? ['otlp'] : []);
    return {
      isForeign: isEnabled && isForeign(signal),
      exporters: isEnabled && !isForeign(signal) ? exporters : [],
      protocol,
    };
  };
  const [traces, metrics, isScraped] = [
    destinationsOf('traces'),
    destinationsOf('metrics'),
    isEnabled && isExposed(environment, 'prometheus'),
  ];
  return {
    traces,
    metrics,
    isScraped,
    isOn: isScraped || [traces, metrics].some((each) => each.isForeign || each.exporters.length > 0),
  };
}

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
  for (const signal of ['traces', 'metrics'] as const) {
    const { exporters } = settings[signal];
    if (exporters.length === 0) continue;
    choose(
      `OTEL_${signal.toUpperCase()}_EXPORTER`,
      EXPORTERS,
      exporters.includes('prometheus') ? ' For Prometheus, list prometheus in management.endpoints.expose.' : '',
    );
    if (signal === 'traces') choose('OTEL_PROPAGATORS', PROPAGATORS);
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
