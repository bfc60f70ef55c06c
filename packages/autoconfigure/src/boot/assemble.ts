import { dirname, join } from 'node:path';
import {
  ApplicationContext,
  type Class,
  type ContextOptions,
  type Environment,
  type EnvironmentOptions,
  loadEnvironment,
  type Problem,
  StartupError,
} from '@vernal/core';
import { bindQuietly, code, declarationOf, isRepacked, maskProblem, problemsOf } from '@vernal/core/internal';
import { packed } from '../discovery/auto-configuration.js';
import { loadAutoConfigurations } from '../discovery/load.js';
import { type Findings, findStarters, type Starter } from '../discovery/starters.js';
import { exclusionsOf } from './application.js';
import { BUILT_IN } from './built-in.js';
import { AutoConfigureProperties, MainProperties } from './settings.js';
import { Timings } from './timings.js';

/** A context that knows the application and its auto-configurations, and is yet to be planned. */
export interface Assembly {
  readonly context: ApplicationContext;
  readonly starters: readonly Starter[];
  readonly warnings: readonly string[];
  readonly isDebug: boolean;
  readonly timings: Timings;
}

/** Loads the environment, and finds and imports the starters. Rejects with a `StartupError`. */
export async function assemble(
  application: Class,
  options: EnvironmentOptions,
  contextOptions: ContextOptions,
  isTimed = false,
): Promise<Assembly> {
  if (typeof application !== 'function')
    throw new TypeError(`bootstrap() takes the application's class, but got ${typeof application}.`);
  const timings = new Timings();
  const root = options.root ?? applicationRoot(application, contextOptions.entry);
  const environment = await loadEnvironment({ ...options, root }).catch((error: unknown) => {
    throw new StartupError(
      problemsOf(error, (description) => ({ description, action: 'Check the options given to bootstrap().' })),
    );
  });
  const main = bindQuietly(environment, MainProperties);
  const settings = bindQuietly(environment, AutoConfigureProperties);
  refuse([...main.problems, ...settings.problems], environment);
  const isDebug = (main.value as MainProperties).debug || isDebugFlagSet(environment);
  const { enabled, exclude } = settings.value as AutoConfigureProperties;
  timings.lap('environment');

  const onTiming = isDebug || isTimed ? timings.record : undefined;
  const context = new ApplicationContext({
    ...contextOptions,
    environment,
    args: options.args ?? process.argv.slice(2),
    onTiming,
  });
  context.register(application);
  const findings: Findings = { problems: [], warnings: [] };
  const installed = findStarters(environment.resources.root, findings);
  if (isRepacked) findings.problems.push(...installed.flatMap(unlessPacked));
  const starters = isRepacked ? [] : installed;
  timings.lap('find starters');

  const origin = `vernal.autoconfigure.exclude (${environment.originOf('vernal.autoconfigure.exclude')})`;
  const exclusions = [
    ...exclusionsOf(application).map((excluded) => ({ excluded, origin: '@Application({ exclude })' })),
    ...exclude.filter(Boolean).map((excluded) => ({ excluded, origin })),
  ];
  const onImport = (name: string, milliseconds: number): void => timings.record('import', name, milliseconds);
  await loadAutoConfigurations(
    context,
    starters,
    {
      builtIn: [...BUILT_IN, ...packed.map((type) => ({ name: type.name, type }))],
      isEnabled: enabled,
      exclusions,
      onImport,
    },
    findings,
  );
  refuse(findings.problems, environment);
  timings.lap('import starters');
  return { context, starters, warnings: findings.warnings, isDebug, timings };
}

function unlessPacked({ name, entries }: Starter): Problem[] {
  if (entries.length === 0 || entries.some((entry) => packed.some((type) => type.name.includes(entry.export))))
    return [];
  return [
    {
      description: `A bundler has packed the application without its starter ${name}.`,
      action: `Pack it with vernal build, or add import '${name}' and have the bundler keep the names of classes.`,
    },
  ];
}

function refuse(problems: readonly Problem[], environment: Environment): void {
  if (problems.length > 0) throw new StartupError(problems.map((problem) => maskProblem(problem, environment)));
}

/** `--debug`, or `debug: true` in a file. The variable `DEBUG` belongs to the `debug` package. */
function isDebugFlagSet(environment: Environment): boolean {
  const isVariable = /^variable |\.env\b/.test(environment.originOf('debug') ?? '');
  const overridden = isVariable ? environment.describeProperty('debug')?.overrides.at(-1) : undefined;
  return /^(true|on|yes|1|)$/i.test(
    (isVariable ? overridden?.value : environment.describeProperty('debug')?.value) ?? 'false',
  );
}

/** The nearest folder with a package.json above the class, or else above `entry`. One that only sets a build's `type` does not count. */
export function applicationRoot(application: Class, entry: string | undefined): string | undefined {
  const file = declarationOf(application)?.file ?? entry;
  for (
    let folder = file && dirname(file);
    folder !== undefined;
    folder = dirname(folder) === folder ? undefined : dirname(folder)
  ) {
    if (code.find(join(folder, 'package.json')) && !isTypeMarker(folder)) return folder;
  }
  return undefined;
}

function isTypeMarker(folder: string): boolean {
  return (
    /[\\/](dist|build|out|lib|cjs|esm)$/.test(folder) &&
    /^\s*\{\s*"type"\s*:\s*"\w+"\s*\}\s*$/.test(code.read(join(folder, 'package.json'))!)
  );
}
