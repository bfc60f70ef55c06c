import { VernalError } from '../../problems/problem.js';
import { Source, type SourceTraits, type Spot } from '../source.js';
import { readYaml } from './yaml.js';

/** Properties given in code. Keys may be dotted; values may be lists and objects. */
export type Properties = Readonly<Record<string, unknown>>;

export type Variables = Readonly<Record<string, string | undefined>>;

export function objectSource(properties: Properties, name: string, traits?: SourceTraits): Source {
  const source = new Source(name, traits);
  const add = (at: Spot, value: unknown): void => {
    if (value === undefined || value === null) return;
    if (Array.isArray(value)) {
      if (value.length === 0) source.put(at, '', name, { empty: 'list' });
      value.forEach((item, index) => add(source.enter(at, index, name), item));
    } else if (typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
      if (Object.keys(value).length === 0 && at.node !== source.root) source.put(at, '', name, { empty: 'map' });
      for (const [key, inner] of Object.entries(value)) add(source.enter(at, key, name), inner);
    } else {
      source.put(at, value instanceof Date ? value.toISOString() : (value as string).toString(), name);
    }
  };
  add(source.top, { ...properties });
  return source;
}

export function variableSource(variables: Variables): Source {
  const source = new Source('environment variables', { isVariables: true, isLiteral: true, isShared: true });
  for (const [name, text] of Object.entries(variables)) {
    // Its text is a whole configuration, secrets included, and must not be listed as one value.
    if (text !== undefined && name !== JSON_VARIABLE) source.setVariable(name, String(text), `variable ${name}`);
  }
  return source;
}

export const JSON_VARIABLE = 'VERNAL_APPLICATION_JSON';

export function jsonSources(text: string | undefined): Source[] {
  if (!text?.trim()) return [];
  const origin = `variable ${JSON_VARIABLE}`;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.trim());
  } catch {
    // The parser's message quotes the text, which may hold secrets.
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw new VernalError({
      description: `The ${origin} is not a valid JSON object.`,
      action: 'Write it like {"server":{"port":9000}}, in quotes that suit your shell.',
    });
  }
  // JSON is YAML, and that reader keeps `1.10` and long integers as they were typed.
  return readYaml(text.trim(), origin, () => origin, { isLiteral: true });
}

/** `--key=value`. A bare `--key` is `true`, a repeated key makes a list, and `--` ends the options. */
export function argumentSource(args: readonly string[]): Source {
  const source = new Source('arguments');
  const values = new Map<string, string[]>();
  for (const [index, arg] of args.entries()) {
    if (arg === '--') break;
    const [, key, text] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (key === undefined) continue;
    if (text === undefined && key.includes('.') && /^[^-]/.test(args[index + 1] ?? '')) {
      source.warnings.push(`The argument --${key} has no value, so it is true. Write --${key}=value to give one.`);
    }
    (values.get(key) ?? values.set(key, []).get(key)!).push(text ?? 'true');
  }
  for (const [key, texts] of values) {
    texts.forEach((text, index) => source.set(texts.length > 1 ? `${key}[${index}]` : key, text, `argument --${key}`));
  }
  return source;
}
