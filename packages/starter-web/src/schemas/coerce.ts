// Paths, queries and headers are all text. Their schemas say what the text should become, so nobody writes z.coerce.
import type { core } from 'zod';
import { partsOf } from './parts.js';

type Convert = (value: unknown) => unknown;

/** Where the texts come from. Node gives the names of headers in lower case, and a form sends its blank fields too. */
export type TextKind = 'url' | 'headers' | 'form';

const asText =
  (convert: (text: string) => unknown): Convert =>
  (value) =>
    typeof value === 'string' ? convert(value) : value;

// A text that does not convert stays as it is, and zod refuses it.
const toNumber = asText((text) =>
  /^-?\d+(\.\d+)?$/.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text,
);
const toBoolean = asText((text) => (/^(true|false|1|0|on)$/.test(text) ? text !== 'false' && text !== '0' : text));
const toBigInt = asText((text) => (/^-?\d{1,100}$/.test(text) ? BigInt(text) : text));
const toDate = asText((text) => {
  const day = /^\d{4}-\d\d-\d\d(?=$|T.+(Z|[+-]\d\d:\d\d)$)/.exec(text)?.[0];
  // `Date` would turn 30 February into a day in March.
  return day !== undefined && new Date(day).toJSON()?.startsWith(day) ? new Date(text) : text;
});

const unchanged: Convert = (value) => value;

/** Converts the values of an object, apart from those under the `listed` keys. */
function eachValue(convert: Convert | undefined, listed: object = {}): Convert | undefined {
  if (convert === undefined) return undefined;
  return (value) =>
    typeof value === 'object' && value !== null
      ? Object.fromEntries(
          Object.entries(value).map(([key, each]) => [key, Object.hasOwn(listed, key) ? each : convert(each)]),
        )
      : value;
}

function onFirstUse(make: () => Convert | undefined): Convert {
  let convert: Convert | undefined;
  return (value) => (convert ??= make() ?? unchanged)(value);
}

function inTurn(first: Convert | undefined, second: Convert | undefined): Convert | undefined {
  return first && second ? (value) => second(first(value)) : (first ?? second);
}

/** The conversion that a schema needs, worked out once; `undefined` if it takes text as it is. */
export function converterFor(schema: core.$ZodType, kind: TextKind): Convert | undefined {
  const unlessBlank = (convert: Convert): Convert =>
    kind === 'form' ? (value) => (value === '' ? undefined : convert(value)) : convert;
  const { def: definition } = (schema as core.$ZodTypes)._zod;
  switch (definition.type) {
    case 'number':
      return unlessBlank(toNumber);
    case 'boolean':
      return unlessBlank(toBoolean);
    case 'bigint':
      return unlessBlank(toBigInt);
    case 'date':
      return unlessBlank(toDate);
    case 'literal':
    case 'enum': {
      const values = definition.type === 'enum' ? Object.values(definition.entries) : definition.values;
      return asText(
        (text) => values.find((value) => String(value) === text) ?? (kind === 'form' && text === '' ? undefined : text),
      );
    }
    case 'union': {
      // The options of any other union convert for themselves, as each is tried.
      const { discriminator } = definition as Partial<core.$ZodDiscriminatedUnionDef>;
      if (discriminator === undefined) return undefined;
      const options = definition.options.map((option) => ({
        option,
        convert: converterFor(option, kind) ?? unchanged,
      }));
      return (value) => {
        for (const { option, convert } of options) {
          const converted = convert(value) as Record<string, never> | undefined;
          if (option._zod.propValues?.[discriminator]?.has(converted?.[discriminator])) return converted;
        }
        return value;
      };
    }
    case 'array': {
      const convertItem = converterFor(definition.element, kind);
      return (value) =>
        value === undefined ? value : [value].flat().map((item) => (convertItem ? convertItem(item) : item));
    }
    case 'object': {
      const fields = Object.entries(definition.shape).flatMap(([key, field]) => {
        // A field may hold this very object again.
        const convert = partsOf(field).includes(schema)
          ? onFirstUse(() => converterFor(field, kind))
          : converterFor(field, kind);
        const from = kind === 'headers' ? key.toLowerCase() : key;
        return convert || from !== key ? [{ key, from, convert }] : [];
      });
      const rest = eachValue(definition.catchall && converterFor(definition.catchall, kind), definition.shape);
      if (fields.length === 0) return rest;
      return inTurn(rest, (value) => {
        const copy: Record<string, unknown> = { ...(value as object) };
        for (const { key, from, convert } of fields)
          if (copy[from] !== undefined) copy[key] = convert ? convert(copy[from]) : copy[from];
        return copy;
      });
    }
    case 'tuple': {
      const items = definition.items.map((item) => converterFor(item, kind) ?? unchanged);
      const rest = (definition.rest && converterFor(definition.rest, kind)) ?? unchanged;
      return (value) =>
        value === undefined ? value : [value].flat().map((item, index) => (items[index] ?? rest)(item));
    }
    case 'record':
      return eachValue(converterFor(definition.valueType, kind));
    case 'intersection':
      return inTurn(converterFor(definition.left, kind), converterFor(definition.right, kind));
    case 'lazy':
      return onFirstUse(() => converterFor(definition.getter(), kind));
    case 'pipe':
      return converterFor(definition.in, kind);
    default:
      return 'innerType' in definition ? converterFor(definition.innerType, kind) : undefined;
  }
}
