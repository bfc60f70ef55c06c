// zod's schema describes a bound value. This one describes a file, which the binder reads much more freely: any key may
// be missing or null, any value may be text or a placeholder, and keys have several spellings and may be dotted.
import { defaultOf, kebab, optionsOf, type Schema, valuesOf } from './settings.js';

const SCALARS: Schema[] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
const PLACEHOLDER = text(String.raw`\$\{`);
const NUMBER = text(String.raw`^\s*([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|0[xX][\da-fA-F]+)\s*$`);
const QUANTITY = text(String.raw`^\s*(\d|[pP])`);

export function editorSchema(tree: Schema): Schema {
  return { $schema: 'http://json-schema.org/draft-07/schema#', title: 'application.yaml', ...relax(tree, '#') };
}

/** `pointer` is where the result will stand in the document. */
function relax(schema: Schema, pointer: string): Schema {
  const notes = { description: schema.description, default: defaultOf(schema) };
  const options = schema.format?.startsWith('vernal-') ? undefined : optionsOf(schema);
  if (schema.properties || schema.type === 'object') return { ...notes, ...relaxObject(schema, pointer) };
  const forms = options?.map((option, index) => relax(option, `${pointer}/anyOf/${index}`)) ?? formsOf(schema, pointer);
  return forms ? { ...notes, anyOf: [...forms, PLACEHOLDER, { type: 'null' }] } : notes;
}

function formsOf(schema: Schema, pointer: string): Schema[] | undefined {
  const values = valuesOf(schema);
  if (values) return [{ enum: values }, anySpellingOf(values.map(String)), ...values.flatMap(asYamlReadsIt)];
  if (schema.format?.startsWith('vernal-')) return [{ type: 'number', minimum: 0 }, QUANTITY];
  const { type, minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
  if (type === 'number' || type === 'integer')
    return [{ type, minimum, maximum, exclusiveMinimum, exclusiveMaximum }, NUMBER];
  if (type === 'boolean')
    return [{ type }, anySpellingOf(['true', 'false', 'on', 'off', 'yes', 'no', '1', '0']), { enum: [0, 1] }];
  if (type === 'array') return [{ type, items: relax(Object(schema.items), `${pointer}/anyOf/0/items`) }, ...SCALARS];
  return type === 'string' ? SCALARS : type === 'null' ? [] : undefined;
}

function relaxObject({ properties = {}, additionalProperties }: Schema, pointer: string): Schema {
  const children = Object.entries<Schema>(properties).map(
    ([key, child]) => [kebab(key), relax(child, pointerTo(pointer, kebab(key)))] as const,
  );
  const isRecord = children.length === 0 && typeof additionalProperties === 'object';
  const spellings = [...pathsUnder(properties)].map((path) => [
    `^(?!${escape(path[0]!)}$)${path.map(spelled).join('\\.')}$`,
    { $ref: path.reduce(pointerTo, pointer) },
  ]);
  return {
    type: ['object', 'null'],
    // Other keys stay allowed, since @Value and conditions read keys that no class lists.
    ...(children.length > 0 && {
      properties: Object.fromEntries(children),
      patternProperties: Object.fromEntries(spellings),
    }),
    // A dotted key in a record may stand for a deeper value, so only plain ones are checked.
    ...(isRecord &&
      additionalProperties.type === 'object' && {
        patternProperties: {
          '^[^.]*$': relax(additionalProperties, `${pointer}/patternProperties/${encodeURIComponent('^[^.]*$')}`),
        },
      }),
    ...(isRecord &&
      additionalProperties.type !== 'object' && {
        additionalProperties: {
          anyOf: [relax(additionalProperties, `${pointer}/additionalProperties/anyOf/0`), { type: 'object' }],
        },
      }),
  };
}

function* pathsUnder(properties: Record<string, Schema>): Generator<string[]> {
  for (const [key, child] of Object.entries(properties)) {
    yield [kebab(key)];
    for (const rest of pathsUnder(child.properties ?? {})) yield [kebab(key), ...rest];
  }
}

function pointerTo(parent: string, key: string): string {
  return `${parent}/properties/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`;
}

/** An option such as `'1'` or `'true'` is a number or a boolean to an editor, unless it is quoted. */
function asYamlReadsIt(value: unknown): Schema[] {
  if (typeof value !== 'string' || !/^(true|false|-?\d+(\.\d+)?)$/.test(value)) return [];
  return [{ const: /^[tf]/.test(value) ? value === 'true' : Number(value) }];
}

function anySpellingOf(words: readonly string[]): Schema {
  return text(`^\\s*(${words.map(spelled).join('|')})\\s*$`);
}

/** A pattern for a word in any letter case, with or without `-` and `_`. */
function spelled(word: string): string {
  return escape(kebab(word))
    .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
    .replaceAll('-', '[-_]?');
}

function escape(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function text(pattern: string): Schema {
  return { type: 'string', pattern };
}
