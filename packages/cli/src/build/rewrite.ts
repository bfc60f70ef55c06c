import { parseSync, Visitor } from 'rolldown/utils';

/** A module as the bundle runs it, and what its text says that it will need. */
export interface Rewritten {
  readonly code: string;
  /** The offsets of imports whose path is computed. */
  readonly computed: readonly number[];
  readonly readsOwnFolder: boolean;
  /** The libraries that it loads synchronously, out of a bundler's sight. */
  readonly libraries: readonly string[];
  /** The modules that it loads through Vernal's `Modules`. */
  readonly loaded: readonly string[];
}

const MAY_BE_COMPUTED = /\b(import|require)\s*\(\s*(?!(['"])[^'"\n]*\2\s*[,)])/;

export function literalsIn(text: string): string[] {
  return Array.from(text.matchAll(/(['"`])([\w@.#/][^\s'"`]{0,200})\1/g), (match) => match[2]!);
}

/** Tells a module where it would lie. No line moves, so source maps still hold. */
export function rewrite(file: string, source: string, place: string): Rewritten {
  const computed: number[] = [];
  let code = source.replace(/^#!/, '//');
  if (MAY_BE_COMPUTED.test(code)) {
    const isFixed = (node: any): boolean =>
      node?.type === 'Literal' || (node?.type === 'TemplateLiteral' && node.expressions.length === 0);
    new Visitor({
      ImportExpression: ({ source: path, start }) => {
        if (!isFixed(path)) computed.push(start);
      },
      CallExpression: ({ callee, arguments: [path], start }) => {
        if (callee.type === 'Identifier' && callee.name === 'require' && !isFixed(path)) computed.push(start);
      },
    }).visit(parseSync(file, code, { lang: 'js', sourceType: 'unambiguous' }).program);
    for (const at of computed.toSorted((a, b) => b - a))
      if (code.startsWith('import', at)) code = `${code.slice(0, at)}__vernal.${code.slice(at)}`;
  }
  const meta = `__vernal.meta(${JSON.stringify(place)})`;
  const lacked = ['__dirname', '__filename'].filter(
    (name) => code.includes(name) && !new RegExp(`(const|let|var)\\s+${name}\\b`).test(code),
  );
  const readsOwnFolder =
    /\b(__dirname|import\.meta\.dirname)\b|new URL\([^)]*import\.meta\.url|require\.resolve\(/.test(code);
  code =
    lacked.map((name) => `var ${name} = ${meta}.${name.slice(2)};`).join('') +
    code.replace(/(?<!['"`\w.])import\.meta\b/g, () => meta);

  const argumentsOf = (call: RegExp): string[] => Array.from(source.matchAll(call), (match) => match[1]!);
  const libraries = argumentsOf(/\bloadLibrary\)?\(\s*['"]([^'"]+)['"]/g);
  if (source.includes('createRequire'))
    libraries.push(...argumentsOf(/(?:require[\w$]*|createRequire\([^()]*\))\(\s*['"]([^'"]+)['"]\s*\)/gi));
  const conditions = argumentsOf(/\bConditionalOn(?:Missing)?Class\)?\(([^)]*\bexport\b[^)]*)\)/g);
  return {
    code,
    computed,
    readsOwnFolder,
    libraries,
    loaded: [...argumentsOf(/\.load\(\s*['"]([^'"]+)['"]/g), ...conditions.flatMap(literalsIn)],
  };
}
