import { Environment } from '@vernal/core';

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

export const PROTOCOLS = ['http/protobuf', 'http/json'];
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
export function otlpVariable(environment: Environment, signal: Signal, ending: string): string {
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
