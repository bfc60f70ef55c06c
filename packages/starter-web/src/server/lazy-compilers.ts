import { loadLibrary } from '@vernal/core';

/** Fastify's own JSON Schema compilers, loaded on first use. They are a third of its start, and zod routes need neither. */
export function lazyCompilers(): Record<'buildValidator' | 'buildSerializer', any> {
  return {
    buildValidator: (...args: unknown[]) => loadLibrary('@fastify/ajv-compiler', import.meta.url)()(...args),
    buildSerializer: (...args: unknown[]) =>
      loadLibrary('@fastify/fast-json-stringify-compiler', import.meta.url)()(...args),
  };
}
