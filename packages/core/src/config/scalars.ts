/** Why a text is not a value of some type. */
export class Refusal {
  constructor(readonly expected: string) {}
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^([+-]?\d+|0x[\da-f]+)$/i;

export function toBoolean(text: string): boolean | Refusal {
  if (/^(true|on|yes|1)$/i.test(text.trim())) return true;
  return /^(false|off|no|0)$/i.test(text.trim()) ? false : new Refusal('true or false (or on/off, yes/no, 1/0)');
}

export function toNumber(written: string): number | Refusal {
  const text = written.trim();
  if (!DECIMAL.test(text) && !WHOLE.test(text)) return new Refusal('a number');
  const number = Number(text);
  const isRounded = Math.abs(number) > Number.MAX_SAFE_INTEGER && !/\de[+-]?\d+$/i.test(text.replace(/^0x.*/i, ''));
  if (Number.isFinite(number) && !isRounded) return number;
  return new Refusal(`a number within ±${Number.MAX_SAFE_INTEGER}, since a bigger one would be rounded`);
}

function toDate(written: string): Date | Refusal {
  const text = written.trim();
  const day = /^\d{4}-\d\d-\d\d(?=$|[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$)/.exec(text)?.[0];
  const date = new Date(text);
  // `Date` would turn 30 February into a day in March.
  const isReal = day !== undefined && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day);
  return isReal ? date : new Refusal('a date such as 2030-01-31, or 2030-01-31T09:30:00Z with its zone');
}

/** Converts to the type that `typeof`, or zod, calls `type`. Any other type gets the text itself. */
export function convertText(text: string, type: string): unknown {
  switch (type) {
    case 'boolean':
      return toBoolean(text);
    case 'number':
    case 'int':
      return toNumber(text);
    case 'bigint':
      return WHOLE.test(text.trim()) ? BigInt(text.trim()) : new Refusal('a whole number');
    case 'date':
      return toDate(text);
    default:
      return text;
  }
}

/** Picks the option that a text spells: exactly, else in any letter case and with `-` or `_`. */
export function toOption(text: string, options: readonly unknown[]): unknown {
  const loose = (each: string): string => each.trim().toLowerCase().replace(/[-_]/g, '');
  const spelled = (option: unknown): boolean =>
    typeof option === 'string' ? loose(option) === loose(text) : convertText(text, typeof option) === option;
  if (options.includes(text)) return text;
  const matches = options.filter(spelled);
  return matches.length === 1 ? matches[0] : new Refusal(`${options.length > 1 ? 'one of ' : ''}${options.join(', ')}`);
}

export function splitList(text: string): string[] {
  return text.trim() === '' ? [] : text.split(',').map((item) => item.trim());
}
