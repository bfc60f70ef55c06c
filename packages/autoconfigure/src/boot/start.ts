import type { ApplicationContext, Class, ContextOptions, EnvironmentOptions } from '@vernal/core';
import { bindQuietly, declarationOf } from '@vernal/core/internal';
import { createLogger, Logger } from '../logging/logger.js';
import { LoggingProperties } from '../logging/logging-properties.js';
import { assemble } from './assemble.js';
import { onlyImplemented } from './only-implemented.js';

export interface StartHooks extends Pick<ContextOptions, 'entry' | 'hiddenModules'> {
  readonly beforeRefresh: (context: ApplicationContext) => void;
  readonly onClose?: (context: ApplicationContext) => void;
}

/** The start that `bootstrap()` and `bootstrapForTest()` share. */
export async function start(
  application: Class,
  options: EnvironmentOptions,
  hooks: StartHooks,
): Promise<ApplicationContext> {
  const { context, warnings, isDebug, timings } = await assemble(application, options, {
    entry: hooks.entry,
    hiddenModules: hooks.hiddenModules,
    onWarning: (message) => loggerOf(context).warn(message),
    onClose: () => hooks.onClose?.(context),
  });
  hooks.beforeRefresh(context);
  if (isDebug) console.log(`${String((await context.prepare()).conditionReport)}\n`);
  try {
    await context.refresh();
  } finally {
    if (isDebug) console.log(`${String(timings)}\n`);
  }
  const logger = loggerOf(context);
  const nearby = [hooks.entry, declarationOf(application)?.file].filter((file) => file !== undefined);
  for (const warning of [...warnings, ...onlyImplemented(context.plan.view, nearby)]) logger.warn(warning);
  const profiles = context.environment.activeProfiles.join(', ');
  // Under `vernal dev`, the process has been waiting for a change.
  const idle: number = Reflect.get(process, Symbol.for('vernal.idleUntil')) ?? 0;
  logger.info(
    `Started ${application.name} in ${Math.round(performance.now() - idle)} ms${profiles && ` with the profiles ${profiles}`}`,
  );
  return context;
}

/** The application's logger, or one like it where the application has none or has closed it. */
export function loggerOf(context: ApplicationContext): Logger {
  try {
    return context.getBean(Logger);
  } catch {
    const properties = bindQuietly(context.environment, LoggingProperties).value ?? LoggingProperties.schema.parse({});
    return createLogger(properties as LoggingProperties, context.environment);
  }
}
