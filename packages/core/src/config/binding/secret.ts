import { z } from 'zod';
import { definitionOf, innerOf, type Schema } from './schema.js';

const marksSecret = (): boolean => true;

/** A schema for a text that is masked wherever Vernal prints it, whatever its key is called. */
export function secret(): z.ZodString {
  // Unlike metadata, a check is carried along by `.min()` and its kin.
  return z.string().refine(marksSecret);
}

export function isSecret(schema: Schema): boolean {
  const definition = definitionOf(schema);
  if (definition.checks?.some(({ _zod }) => (_zod.def as { fn?: unknown }).fn === marksSecret)) return true;
  const inner =
    definition.type === 'union'
      ? definition.options
      : definition.type === 'pipe'
        ? [definition.in, definition.out]
        : [innerOf(schema)];
  return inner.some((each) => each !== undefined && isSecret(each));
}
