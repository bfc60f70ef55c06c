// What bootstrap() does to the process: one set of listeners, however many contexts there are.
import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { type ApplicationContext, Environment, StartupError } from '@vernal/core';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;
// Ctrl-C reaches both npm and its child, and npm passes it on, so one press may arrive several times.
const ECHO_MILLISECONDS = 1000;
const LINGER_MILLISECONDS = 1000;

const open = new Set<ApplicationContext>();
let signalledAt: number | undefined;
let masking: Environment | undefined;

export function isShuttingDown(): boolean {
  return signalledAt !== undefined;
}

export function closeOnSignals(context: ApplicationContext): void {
  if (open.size === 0 && !isShuttingDown()) for (const signal of SIGNALS) process.on(signal, onSignal);
  open.add(context);
}

export function forget(context: ApplicationContext): void {
  open.delete(context);
  if (open.size === 0 && !isShuttingDown()) for (const signal of SIGNALS) process.off(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  if (signalledAt !== undefined) {
    if (performance.now() - signalledAt > ECHO_MILLISECONDS) process.exit(signal === 'SIGINT' ? 130 : 143);
    return;
  }
  signalledAt = performance.now();
  void Promise.all([...open].map((context) => context.close())).then(() => {
    // The process should now end by itself. A stray timer must not keep it, unless the application has its own listener.
    if (process.listenerCount(signal) === 1) setTimeout(() => process.exit(), LINGER_MILLISECONDS).unref();
  });
}

/**
 * Lets an uncaught `StartupError` end the process with its text alone, where Node would frame it in a stack trace, and
 * any other uncaught error without the secrets that `environment` knows.
 */
export function watchUncaughtErrors(environment?: Environment): void {
  if (environment) masking = environment;
  if (!process.listeners('uncaughtExceptionMonitor').includes(onUncaught))
    process.on('uncaughtExceptionMonitor', onUncaught);
}

function onUncaught(error: unknown): void {
  if (process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback()) return;
  const shown = error instanceof StartupError ? error.message : inspect(error, { depth: 5 });
  const masked = masking?.mask(shown) ?? shown;
  // Other monitors still hear of it first.
  if (error instanceof StartupError || masked !== shown) process.once('uncaughtException', () => endWith(masked));
}

function endWith(message: string): never {
  const text = Buffer.from(`${message}\n`);
  for (let written = 0; written < text.length;) {
    try {
      written += writeSync(process.stderr.fd, text, written);
    } catch (failure) {
      // A full pipe drains; anything else will not.
      if ((failure as NodeJS.ErrnoException).code !== 'EAGAIN') break;
    }
  }
  process.exit(1);
}
