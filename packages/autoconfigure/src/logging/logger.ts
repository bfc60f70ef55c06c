import { type Environment, loadLibrary } from '@vernal/core';
import type { Logger as PinoLogger } from 'pino';
import type { LoggingProperties } from './logging-properties.js';

/** The application's pino logger. Define a bean of this type to use your own. */
export abstract class Logger {}

export interface Logger extends PinoLogger {}

export function createLogger({ level, format }: LoggingProperties, environment: Environment): Logger {
  const pino = loadLibrary<typeof import('pino')>('pino', import.meta.url);
  const isPretty = format === 'pretty' || (format === 'auto' && process.stdout.isTTY);
  const stream = isPretty
    ? loadLibrary<typeof import('pino-pretty')>('pino-pretty', import.meta.url).build({
        sync: true,
        ignore: 'pid,hostname',
        colorize: process.stdout.isTTY && !process.env.NO_COLOR,
      })
    : undefined;
  // Masking the finished line covers child loggers, serializers and error stacks alike.
  return pino({ level, hooks: { streamWrite: (line) => maskLine(line, environment) } }, stream);
}

const JSON_TEXT = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** Masks each text in a JSON line on its own, so that the line stays valid JSON. */
function maskLine(line: string, environment: Environment): string {
  let key = { name: '', end: -1 };
  return line.replace(JSON_TEXT, (quoted, start: number) => {
    const text = quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
    const end = start + quoted.length;
    if (line[end] === ':') {
      key = { name: text, end };
      return quoted;
    }
    const masked = environment.mask(text, key.end + 1 === start ? key.name : undefined);
    return masked === text ? quoted : JSON.stringify(masked);
  });
}
