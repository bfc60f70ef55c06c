// What we need of Fastify beyond its documented API. Its tests of handler styles fail if any of it changes.
import { loadLibrary } from '@vernal/core';
import type { FastifyInstance } from 'fastify';

type Symbols = Readonly<
  Record<
    'kReply' | 'kReplyIsError' | 'kReplyNextErrorHandler' | 'kErrorHandlerAlreadySet' | 'kHooks' | 'kContentTypeParser',
    symbol
  >
>;

export const fastifySymbols = (): Symbols => loadLibrary('fastify/lib/symbols.js', import.meta.url);

/** What all replies of an app inherit, with the methods that its plugins have added. */
export function replyPrototypeOf(app: FastifyInstance): Record<string, any> {
  return Reflect.get(app, fastifySymbols().kReply).prototype;
}

export function hasHook(app: FastifyInstance, name: string): boolean {
  return Reflect.get(app, fastifySymbols().kHooks)[name].length > 0;
}

export function hasParserForAnyType(app: FastifyInstance): boolean {
  return Reflect.get(app, fastifySymbols().kContentTypeParser).customParsers.has('');
}

/** Sets an error handler whose failures go to the one before it, without Fastify's warning of an override. */
export function stackErrorHandler(
  app: FastifyInstance,
  handler: Parameters<FastifyInstance['setErrorHandler']>[0],
): void {
  app.setErrorHandler(handler);
  Reflect.set(app, fastifySymbols().kErrorHandlerAlreadySet, false);
}
