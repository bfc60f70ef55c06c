// Writes what a response schema has given. The types are known by then, which saves most of JSON.stringify's work.
import type { core } from 'zod';

type Write = (value: any) => string | undefined;

// oxlint-disable-next-line no-control-regex -- what JSON escapes
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** JSON, in which a `Map` is an object, a `Set` a list, and a `bigint` its digits. */
export function toJson(value: unknown): string | undefined {
  return JSON.stringify(value, (_, each: unknown) => {
    if (typeof each === 'bigint') return String(each);
    return each instanceof Map ? Object.fromEntries(each) : each instanceof Set ? [...each] : each;
  });
}

/** For the output of `schema`. The code is made on the first call. */
export function serializerFor(schema: core.$ZodType): Write {
  let write: Write | undefined;
  return (value) => (write ??= compile(schema))(value);
}

function compile(root: core.$ZodType): Write {
  const names = new Map<core.$ZodType, string>();
  const functions: string[] = [];

  /** An expression for the JSON of a variable, or `undefined`. Any other type than the expected goes the general way. */
  const expression = (schema: core.$ZodType, v: string): string => {
    const { def } = (schema as core.$ZodTypes)._zod;
    if (def.type === 'string' || def.type === 'enum')
      return `(typeof ${v} === 'string' && !NEEDS_ESCAPE.test(${v}) ? '"' + ${v} + '"' : toJson(${v}))`;
    if (def.type === 'number') return `(Number.isFinite(${v}) ? '' + ${v} : toJson(${v}))`;
    if (def.type === 'boolean') return `(${v} === true ? 'true' : ${v} === false ? 'false' : toJson(${v}))`;
    if (def.type === 'optional' || def.type === 'nullable' || def.type === 'readonly')
      return `(${v} === null ? 'null' : ${expression(def.innerType, v)})`;
    const isKnown = def.type === 'array' || (def.type === 'object' && !def.catchall);
    // An overwriting check may have put anything in the value's place.
    if (!isKnown || def.checks?.some(({ _zod }) => /^(overwrite|custom)$/.test(_zod.def.check)) || names.size > 1000)
      return `toJson(${v})`;
    if (!names.has(schema)) {
      names.set(schema, `write${names.size}`);
      const body = def.type === 'array' ? listBody(def.element) : objectBody(def.shape);
      functions.push(
        `function ${names.get(schema)}(value) { if (typeof value !== 'object' || value === null) return toJson(value); let text = '', v; ${body} }`,
      );
    }
    return `${names.get(schema)}(${v})`;
  };
  const listBody = (item: core.$ZodType): string =>
    `for (let at = 0; at < value.length; at++) { v = value[at]; text += (at === 0 ? '' : ',') + (${expression(item, 'v')} ?? 'null'); } return '[' + text + ']';`;
  /** One template, since each further piece costs a string. An object that lacks its first field goes the general way. */
  const objectBody = (shape: core.$ZodShape): string => {
    const fields = Object.entries(shape).map(([key, field], at) => {
      const [v, name] = [`v${at}`, `${at === 0 ? '' : ','}${JSON.stringify(key)}:`];
      const [read, inTemplate] = [`let ${v} = value[${JSON.stringify(key)}];`, name.replace(/[\\`$]/g, '\\$&')];
      const { type } = field._zod.def;
      if (type === 'string' || type === 'enum')
        return [
          `${read} if (typeof ${v} !== 'string') return toJson(value); if (NEEDS_ESCAPE.test(${v})) ${v} = JSON.stringify(${v}).slice(1, -1);`,
          `${inTemplate}"\${${v}}"`,
        ];
      const written = `${read} ${v} = ${expression(field, v)};`;
      if (at > 0 && field._zod.optout === 'optional')
        return [written, `\${${v} === undefined ? '' : ${JSON.stringify(name)} + ${v}}`];
      return [`${written} if (${v} === undefined) return toJson(value);`, `${inTemplate}\${${v}}`];
    });
    return `${fields.map(([steps]) => steps).join('\n')} return \`{${fields.map(([, piece]) => piece).join('')}}\`;`;
  };

  const result = expression(root, 'v');
  try {
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- The text holds only the schema's own keys, as JSON.
    return new Function('toJson', 'NEEDS_ESCAPE', `${functions.join('\n')}\nreturn (v) => ${result};`)(
      toJson,
      NEEDS_ESCAPE,
    ) as Write;
  } catch {
    // The process may not make code from strings.
    return toJson;
  }
}
