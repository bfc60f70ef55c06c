import { createRequire } from 'node:module';

/** Fastify's own JSON Schema compilers, loaded on first use. They are a third of its start, and zod routes need neither. */
export function lazyCompilers(): Record<'buildValidator' | 'buildSerializer', any> {
  const onFirstUse =
    (name: string) =>
    (...args: unknown[]): unknown =>
      createRequire(createRequire(import.meta.url).resolve('fastify'))(name)()(...args);
  return {
    buildValidator: onFirstUse('@fastify/ajv-compiler'),
    buildSerializer: onFirstUse('@fastify/fast-json-stringify-compiler'),
  };
}
