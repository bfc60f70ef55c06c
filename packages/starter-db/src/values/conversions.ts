/** A whole number, as text where a JavaScript number would round it. */
export function exactInteger(value: bigint | string): number | string {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : String(value);
}

/** Whether a parameter has no text of its own, so that a driver would write `[object Object]`. */
export function isStructure(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(value) === null || (value.toString as unknown) === Object.prototype.toString;
}

const TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)?$/i;

/** A time as SQL writes it, in UTC unless it has a zone. */
export function timeOf(text: string): Date | undefined {
  const [, day, time = '00:00', hours = '+00', minutes = '00'] = TIME.exec(text) ?? [];
  const date = new Date(`${day}T${time}${hours}:${minutes}`);
  return day === undefined || Number.isNaN(date.getTime()) ? undefined : date;
}
