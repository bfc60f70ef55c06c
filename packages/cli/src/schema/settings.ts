/** A JSON Schema, or a part of one. */
export type Schema = Record<string, any>;

const UNITS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  'vernal-duration': { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 },
  'vernal-data-size': { GB: 1024 ** 3, MB: 1024 ** 2, KB: 1024, B: 1 },
};

export function kebab(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** Hangs the schema of each properties class under its prefix. Classes may share a prefix, or lie inside each other. */
export function settingsTree(schemas: readonly { readonly prefix: string; readonly schema: Schema }[]): Schema {
  return schemas
    .map(({ prefix, schema }) =>
      prefix
        .split('.')
        .filter(Boolean)
        .reduceRight(
          (inner, step): Schema => ({ type: 'object', properties: { [step]: inner } }),
          inline(schema, schema, []),
        ),
    )
    .reduce(merge, { type: 'object' });
}

/** Puts each reference's target in its place. A schema that contains itself is followed once, and is then left open. */
function inline(node: any, root: Schema, following: readonly string[]): any {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((each) => inline(each, root, following));
  if (typeof node.$ref !== 'string')
    return Object.fromEntries(
      Object.entries(node).flatMap(([key, child]) => (key === '$defs' ? [] : [[key, inline(child, root, following)]])),
    );
  const { $ref, ...own } = node;
  const target = $ref === '#' ? root : root.$defs?.[$ref.replace('#/$defs/', '')];
  return following.includes($ref) ? own : inline({ ...target, ...own }, root, [...following, $ref]);
}

function merge(first: Schema, second: Schema): Schema {
  const properties = new Map<string, Schema>();
  for (const side of [first, second]) {
    for (const [key, child] of Object.entries<Schema>(side.properties ?? {}))
      properties.set(kebab(key), merge(properties.get(kebab(key)) ?? {}, child));
  }
  const required = [...(first.required ?? []), ...(second.required ?? [])].map(kebab);
  return { ...second, ...first, ...(properties.size > 0 && { properties: Object.fromEntries(properties), required }) };
}

/** The default as people would write it: `30s` rather than 30000. */
export function defaultOf({ default: value, format }: Schema): unknown {
  if (typeof value !== 'number' || value === 0) return value;
  const unit = Object.entries(UNITS[format] ?? {}).find(([, size]) => value % size === 0);
  return unit ? `${value / unit[1]}${unit[0]}` : value;
}

export function optionsOf(schema: Schema): Schema[] | undefined {
  return (
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : undefined)
  );
}

export function valuesOf(schema: Schema): unknown[] | undefined {
  return schema.enum ?? ('const' in schema ? [schema.const] : undefined);
}
