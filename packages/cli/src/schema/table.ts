import { defaultOf, optionsOf, type Schema, valuesOf } from './settings.js';

const NAMES: Readonly<Record<string, string>> = {
  'vernal-duration': 'duration',
  'vernal-data-size': 'size',
  string: 'text',
  object: 'map',
};

export function markdownTable(tree: Schema): string {
  const rows = [['Property', 'Type', 'Default', 'Meaning'], ['---', '---', '---', '---'], ...rowsUnder(tree, [])];
  return rows
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`)
    .join('\n');
}

function rowsUnder(schema: Schema, path: readonly string[]): string[][] {
  if (schema.properties)
    return Object.entries<Schema>(schema.properties).flatMap(([key, child]) => rowsUnder(child, [...path, key]));
  const value = defaultOf(schema) ?? '';
  const shown = typeof value === 'string' ? value : Array.isArray(value) ? value.join(',') : JSON.stringify(value);
  return path.length > 0
    ? [[`\`${path.join('.')}\``, typeOf(schema), shown && `\`${shown}\``, schema.description ?? '']]
    : [];
}

function typeOf(schema: Schema): string {
  const listed = valuesOf(schema)
    ?.map((value) => `\`${String(value)}\``)
    .join(', ');
  const named = NAMES[schema.format] ?? listed ?? optionsOf(schema)?.map(typeOf).join(' or ');
  return (
    named ??
    (schema.type === 'array' ? `list of ${typeOf(schema.items ?? {})}` : (NAMES[schema.type] ?? schema.type ?? 'any'))
  );
}
