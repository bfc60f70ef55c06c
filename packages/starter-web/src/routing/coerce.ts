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
const toDate = asText((text) => (/^\d{4}-\d\d-\d\d(T.+(Z|[+-]\d\d:\d\d))?$/.test(text) ? new Date(text) : text));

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
        convert: converterFor(option, lowersKeys) ?? ((value) => value),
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
      if (fields.length === 0) return undefined;
      return (value) => {
        const copy: Record<string, unknown> = { ...(value as object) };
        for (const { key, from, convert } of fields)
          if (copy[from] !== undefined) copy[key] = convert ? convert(copy[from]) : copy[from];
        return copy;
      };
    }
    case 'pipe':
      return converterFor(definition.in, lowersKeys);
    default:
      return 'innerType' in definition ? converterFor(definition.innerType, lowersKeys) : undefined;
  }
}
