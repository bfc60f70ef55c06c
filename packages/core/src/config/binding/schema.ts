// The one file that looks inside zod's schemas, through the `_zod.def` that its core documents for libraries.
import type { core, ZodType } from 'zod';

export type Schema = core.$ZodType;

export function definitionOf(schema: Schema): core.$ZodTypes['_zod']['def'] {
  return (schema as core.$ZodTypes)._zod.def;
}

/** The schema that a wrapper, a pipe or a lazy schema hands its input to. */
export function innerOf(schema: Schema): Schema | undefined {
  const definition = definitionOf(schema);
  if ('innerType' in definition) return definition.innerType;
  if (definition.type === 'lazy') return definition.getter();
  return definition.type === 'pipe' ? definition.in : undefined;
}

export function unwrap(schema: Schema): Schema {
  const inner = innerOf(schema);
  return inner ? unwrap(inner) : schema;
}

export type Form = 'scalar' | 'list' | 'object' | 'open';

export function formOf(schema: Schema): Form {
  const definition = definitionOf(unwrap(schema));
  switch (definition.type) {
    case 'array':
    case 'set':
    case 'tuple':
      return 'list';
    case 'object':
    case 'intersection':
      return 'object';
    case 'record':
    case 'map':
    case 'any':
    case 'unknown':
    case 'custom':
    case 'transform':
      return 'open';
    case 'union': {
      const forms = new Set(definition.options.map(formOf));
      return forms.size === 1 ? [...forms][0]! : 'open';
    }
    default:
      return 'scalar';
  }
}

/** The field names of an object, or of all the objects in a union or intersection. */
export function fieldsOf(schema: Schema): string[] {
  const definition = definitionOf(unwrap(schema));
  if (definition.type === 'object') return Object.keys(definition.shape);
  if (definition.type === 'intersection') return [definition.left, definition.right].flatMap(fieldsOf);
  return definition.type === 'union' ? definition.options.flatMap(fieldsOf) : [];
}

/** The values of an enum or a literal. */
export function optionsOf(schema: Schema): unknown[] | undefined {
  const definition = definitionOf(unwrap(schema));
  if (definition.type === 'literal') return [...definition.values];
  if (definition.type !== 'enum') return undefined;
  // A numeric TypeScript enum also maps its numbers back to their names.
  const { entries } = definition;
  return Object.values(entries).filter((value) => typeof value !== 'string' || typeof entries[value] !== 'number');
}

export function check(schema: Schema, input: unknown): ReturnType<ZodType['safeParse']> {
  // A value is bound once, so compiling its schema would cost more than it saves.
  return (schema as ZodType).safeParse(input, { jitless: true });
}
