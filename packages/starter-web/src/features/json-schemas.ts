import { type core, z } from 'zod';

type Io = 'input' | 'output';
type Json = Record<string, any>;
type Fields = Map<string, { schema: Json; required: boolean }>;

/** Turns zod schemas into the JSON Schemas of one OpenAPI document. */
export class JsonSchemas {
  /** The named and the recursive schemas. zod keeps them in each schema's `$defs`, where no reference in a document reaches. */
  readonly components: Record<string, Json> = {};
  #unnamed = 0;

  of(schema: z.ZodType, io: Io): Json {
    const {
      $schema: _,
      $defs = {},
      ...root
    } = z.toJSONSchema(schema, {
      io,
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => void Object.assign(jsonSchema, this.#beyondJson(zodSchema._zod.def, io)),
    }) as Json;
    const names = new Map<string, string>();
    const linked = (json: Json): Json =>
      JSON.parse(JSON.stringify(json), (key, value: unknown) =>
        key === '$ref' && typeof value === 'string' && /^#(\/\$defs\/|$)/.test(value) ? link(value) : value,
      );
    const link = (reference: string): string => {
      if (!names.has(reference)) {
        const id =
          reference === '#'
            ? undefined
            : decodeURIComponent(reference.slice('#/$defs/'.length)).replaceAll('~1', '/').replaceAll('~0', '~');
        names.set(reference, this.#nameFor(id, io));
        this.components[names.get(reference)!] = linked(id === undefined ? root : $defs[id]);
      }
      return `#/components/schemas/${names.get(reference)}`;
    };
    return linked(root);
  }

  /** The fields of an object, or of an intersection or union of objects. */
  fieldsOf(schema: z.ZodType): Fields {
    const fields: Fields = new Map();
    const collect = (json: Json, isCertain: boolean, seen: readonly Json[]): void => {
      if (seen.includes(json)) return;
      if (json.$ref) collect(this.components[json.$ref.split('/').at(-1)]!, isCertain, [...seen, json]);
      for (const part of json.allOf ?? []) collect(part, isCertain, [...seen, json]);
      for (const option of json.anyOf ?? json.oneOf ?? []) collect(option, false, [...seen, json]);
      for (const [name, field] of Object.entries<Json>(json.properties ?? {})) {
        const other = fields.get(name)?.schema;
        fields.set(name, {
          schema: other ? { anyOf: [other, field] } : field,
          required: isCertain && json.required?.includes(name) === true,
        });
      }
    };
    collect(this.of(schema, 'input'), true, []);
    return fields;
  }

  /** How the types that JSON lacks are written. A recursive one stays open below its first level. */
  #beyondJson(definition: core.$ZodTypes['_zod']['def'], io: Io): Json | undefined {
    if (definition.type === 'date') return { type: 'string', format: 'date-time' };
    if (definition.type === 'bigint') return { type: 'string', pattern: '^-?\\d+$' };
    if (definition.type !== 'set' && definition.type !== 'map') return undefined;
    const member = this.#open.has(definition)
      ? {}
      : (this.#open.add(definition), this.of(definition.valueType as z.ZodType, io));
    this.#open.delete(definition);
    return definition.type === 'set'
      ? { type: 'array', uniqueItems: true, items: member }
      : { type: 'object', additionalProperties: member };
  }

  readonly #open = new Set<object>();

  /** A schema's input differs from its output in defaults and unknown keys, so each has a name. */
  #nameFor(id: string | undefined, io: Io): string {
    if (id === undefined || id.startsWith('__schema')) return `Schema${++this.#unnamed}`;
    return id.replace(/[^\w.-]/g, '_') + (io === 'input' ? 'Input' : '');
  }
}
