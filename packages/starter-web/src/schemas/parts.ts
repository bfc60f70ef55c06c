import type { core } from 'zod';

type Schema = core.$ZodType;

/** The keys of a definition that hold other schemas. */
export const ONE_SCHEMA = ['element', 'innerType', 'in', 'out', 'left', 'right', 'rest', 'valueType', 'catchall'];
export const SCHEMA_LISTS = ['options', 'items'];

/** The schema and all that it holds. A lazy one is not entered, since it may make a new schema at each level. */
export function partsOf(schema: Schema): Schema[] {
  const parts = new Set([schema]);
  for (const { _zod } of parts) {
    const definition = _zod.def as Record<string, any>;
    const inner = [...ONE_SCHEMA, ...SCHEMA_LISTS].flatMap((key) => definition[key] ?? []);
    // Nor does a getter in a shape ever have to come round.
    if (parts.size < 10_000)
      for (const each of [...inner, ...Object.values<Schema>(definition.shape ?? {})]) parts.add(each);
  }
  return [...parts];
}
