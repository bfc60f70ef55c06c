import type { ApplicationContext, Class, EnvironmentOptions } from '@vernal/core';
import { callerOf, ENVIRONMENT_OPTIONS, isCalledByScan, knownOptions } from '@vernal/core/internal';
import { cloudPlatformOf } from '../platform/cloud-platform.js';
import { webApplicationTypeOf } from '../platform/web-application-type.js';
import { inspect, type Inspector } from './inspection.js';
import { closeOnSignals, forget, isShuttingDown, watchUncaughtErrors } from './process.js';
import { start } from './start.js';

/** The options of `bootstrap()`. `root` defaults to the nearest folder with a package.json above the application's class. */
export type BootstrapOptions = EnvironmentOptions;

/**
 * Starts an application: reads its configuration, finds its starters, and plans, creates and starts its beans.
 * SIGTERM and SIGINT close it. A failed start rejects with a `StartupError`, with nothing left open.
 */
export async function bootstrap(application: Class, options: BootstrapOptions = {}): Promise<ApplicationContext> {
  // A scan has met the main file of the application, which a test is starting in its own way.
  if (isCalledByScan(bootstrap)) return new Promise(() => undefined);
  const entry = callerOf(bootstrap);
  const known = knownOptions('bootstrap()', options, ENVIRONMENT_OPTIONS);
  const inspector = (globalThis as Record<symbol, Inspector | undefined>)[Symbol.for('vernal.inspector')];
  if (inspector) return inspect(inspector, application, known, entry);

  let isClosed = false;
  const closeWhenIdle = (): void => void context.close();
  const onClose = (closed: ApplicationContext): void => {
    isClosed = true;
    forget(closed);
    process.off('beforeExit', closeWhenIdle);
  };
  const beforeRefresh = (starting: ApplicationContext): void => {
    closeOnSignals(starting);
    watchUncaughtErrors(starting.environment);
  };
  const context = await start(application, known, { entry, beforeRefresh, onClose }).catch((error: unknown) => {
    watchUncaughtErrors();
    throw error;
  });
  // A signal came during the start. The caller's code must not go on with a closed context.
  if (isShuttingDown()) await context.close().then(() => process.exit());

  // A program that has run out of work closes its beans too. A host may let the event loop idle between requests.
  const { environment } = context;
  const isHosted = webApplicationTypeOf(environment) === 'hosted' || cloudPlatformOf(environment) === 'aws-lambda';
  if (!isHosted && !isClosed) process.once('beforeExit', closeWhenIdle);
  return context;
}
