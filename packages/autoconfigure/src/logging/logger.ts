import { Environment, loadLibrary } from '@vernal/core';
import type { DestinationStream, Logger as PinoLogger } from 'pino';
import { LoggingProperties } from './logging-properties.js';
import { lineMasker } from './mask-line.js';

/** The application's pino logger. Define a bean of this type to use your own. */
export abstract class Logger {}
export interface Logger extends PinoLogger {}

// Without these, a request or reply would be written whole, with its headers, body and socket.
const serializers = {
  req(req: any): unknown {
    if (!req?.socket) return req;
    return {
      method: req.method,
      url: req.url,
      host: req.host ?? req.headers?.host,
      remoteAddress: req.ip ?? req.socket.remoteAddress,
    };
  },
  res: (res: any): unknown => (typeof res?.getHeaders === 'function' ? { statusCode: res.statusCode } : res),
};

export function createLogger({ level, format }: LoggingProperties, environment: Environment): Logger {
  const pino = loadLibrary<typeof import('pino')>('pino', import.meta.url);
  const isPretty = format === 'pretty' || (format === 'auto' && process.stdout.isTTY);
  // Masking the finished line covers child loggers, serializers and error stacks alike.
  const hooks = { streamWrite: lineMasker(environment) };
  return pino(
    { level, hooks, serializers: { err: pino.stdSerializers.err, ...serializers } },
    isPretty ? readable(pino.destination({ sync: true })) : undefined,
  );
}

/** Only an entry's first line starts at the margin, and no text can move the cursor. */
function readable(destination: DestinationStream): DestinationStream {
  const { prettyFactory } = loadLibrary<typeof import('pino-pretty')>('pino-pretty', import.meta.url);
  const prettify = prettyFactory({ ignore: 'pid,hostname', colorize: process.stdout.isTTY && !process.env.NO_COLOR });
  const escape = (sign: string): string =>
    sign === '\n' ? '\\n' : `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const harmless = (key: string, value: unknown): unknown =>
    typeof value === 'string'
      ? value.replace(key === 'stack' ? /[^\P{Cc}\n\t]/gu : /[^\P{Cc}\t]|[\u2028\u2029]/gu, escape)
      : value;
  return { write: (line) => destination.write(prettify(JSON.parse(line, harmless)).replace(/\r|\n(?=\S)/g, '\n    ')) };
}

/**
 * Adds fields, such as the id of the current request, to each line of a pino logger and its children. `fields` gets the
 * logger that writes. The returned function ends it.
 */
export function addLogFields(logger: Logger, fields: (writer: Logger) => object | undefined): () => void {
  // pino takes a mixin only when a logger is made, and an application's own logger may come from another copy of it.
  let key: symbol | undefined;
  for (let holder = logger; holder && !key; holder = Object.getPrototypeOf(holder))
    key = Object.getOwnPropertySymbols(holder).find(({ description }) => description === 'pino.mixin');
  if (key === undefined) return () => undefined;
  const earlier = Reflect.get(logger, key) as ((...args: unknown[]) => object) | undefined;
  let isOn = true;
  Reflect.set(logger, key, (entry: object, level: number, writer: Logger) => ({
    ...earlier?.(entry, level, writer),
    ...(isOn && fields(writer)),
  }));
  return () => void (isOn = false);
}
