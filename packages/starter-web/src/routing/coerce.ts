// Paths, queries and headers are all text. Their schemas say what the text should become, so nobody writes z.coerce.
import type { core } from 'zod';

type Convert = (value: unknown) => unknown;

const asText =
  (convert: (text: string) => unknown): Convert =>
  (value) =>
    typeof value === 'string' ? convert(value) : value;

// A text that does not convert stays as it is, and zod refuses it.
const toNumber = asText((text) =>
  /^-?\d+(\.\d+)?$/.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text,
);
const toBoolean = asText((text) => (/^(true|false|1|0)$/.test(text) ? text === 'true' || text === '1' : text));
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

function inTurn(first: Convert | undefined, second: Convert | undefined): Convert | undefined {
  return first && second ? (value) => second(first(value)) : (first ?? second);
}

/**
 * The conversion that a schema needs, worked out once; `undefined` if it takes text as it is.
 * With `lowersKeys`, a key such as `X-Tenant` is filled from `x-tenant`, which is how Node gives headers.
 */
export function converterFor(schema: core.$ZodType, lowersKeys = false): Convert | undefined {
  const { def: definition } = (schema as core.$ZodTypes)._zod;
  switch (definition.type) {
    case 'number':
      return toNumber;
    case 'boolean':
      return toBoolean;
    case 'bigint':
      return toBigInt;
    case 'date':
      return toDate;
    case 'literal':
    case 'enum': {
      const values = definition.type === 'enum' ? Object.values(definition.entries) : definition.values;
      return asText((text) => values.find((value) => String(value) === text) ?? text);
    }
    case 'union': {
      const options = definition.options.map((option) => ({
        option: option as import('zod').ZodType,
        convert: converterFor(option, lowersKeys) ?? unchanged,
      }));
      return (value) =>
        options
          .map(({ option, convert }) => [option, convert(value)] as const)
          .find(([option, converted]) => option.safeParse(converted).success)?.[1] ?? value;
    }
    case 'array': {
      const convertItem = converterFor(definition.element);
      return (value) =>
        value === undefined ? value : [value].flat().map((item) => (convertItem ? convertItem(item) : item));
    }
    case 'object': {
      const fields = Object.entries(definition.shape).flatMap(([key, field]) => {
        const convert = converterFor(field);
        const from = lowersKeys ? key.toLowerCase() : key;
        return convert || from !== key ? [{ key, from, convert }] : [];
      });
      const rest = eachValue(definition.catchall && converterFor(definition.catchall), definition.shape);
      if (fields.length === 0) return rest;
      return inTurn(rest, (value) => {
        const copy: Record<string, unknown> = { ...(value as object) };
        for (const { key, from, convert } of fields)
          if (copy[from] !== undefined) copy[key] = convert ? convert(copy[from]) : copy[from];
        return copy;
      });
    }
    case 'tuple': {
      const items = definition.items.map((item) => converterFor(item) ?? unchanged);
      const rest = (definition.rest && converterFor(definition.rest)) ?? unchanged;
      return (value) =>
        value === undefined ? value : [value].flat().map((item, index) => (items[index] ?? rest)(item));
    }
    case 'record':
      return eachValue(converterFor(definition.valueType));
    case 'intersection':
      return inTurn(converterFor(definition.left, lowersKeys), converterFor(definition.right, lowersKeys));
    case 'lazy': {
      let convert: Convert | undefined;
      return (value) => (convert ??= converterFor(definition.getter(), lowersKeys) ?? unchanged)(value);
    }
    case 'pipe':
      return converterFor(definition.in, lowersKeys);
    default:
      return 'innerType' in definition ? converterFor(definition.innerType, lowersKeys) : undefined;
  }
}
