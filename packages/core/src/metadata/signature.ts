// Reads names out of a function's source text. The answers only word errors and order work; no result rests on them.

export function sourceOf(code: Function): string {
  return Function.prototype.toString.call(code);
}

export function hasOwnConstructor(type: Function): boolean {
  return type.length > 0 || /[{};\s]constructor\s*\(/.test(sourceOf(type));
}

export function parameterName(code: Function, index: number): string | undefined {
  const source = sourceOf(code);
  const list = (source.startsWith('class') ? /\bconstructor\s*\(([^)]*)/ : /\(([^)]*)/).exec(source)?.[1];
  if (list === undefined || /[{[(]/.test(list)) return undefined;
  return /^\s*([\w$]+)/.exec(list.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').split(',')[index] ?? '')?.[1];
}

export function methodsCalledOnThis(method: Function): string[] {
  return [...sourceOf(method).matchAll(/\bthis\s*\.\s*([\w$]+)\s*\(/g)].map((match) => match[1]!);
}

export function isAsync(code: unknown): boolean {
  return typeof code === 'function' && code.constructor.name === 'AsyncFunction';
}
