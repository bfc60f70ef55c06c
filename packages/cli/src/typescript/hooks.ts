// Node's module hooks for running TypeScript, as ES modules.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ResolverFactory } from 'rolldown/experimental';
import { compile, TYPESCRIPT } from './compile.js';
import { FROM_ENTRY } from './from-entry.js';

/** How TypeScript finds a file: without its ending, by the ending that it will get, or by the `paths` of a tsconfig. */
const RESOLUTION = {
  extensions: ['.ts', '.tsx', '.js', '.mjs', '.cjs', '.json'],
  extensionAlias: { '.js': ['.ts', '.tsx', '.js'], '.mjs': ['.mts', '.mjs'], '.cjs': ['.cts', '.cjs'] },
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier.startsWith(FROM_ENTRY)) {
    const [name, from] = JSON.parse(specifier.slice(FROM_ENTRY.length));
    return next(name, { ...context, parentURL: from });
  }
  const { parentURL = '' } = context;
  if (!TYPESCRIPT.test(parentURL)) return next(specifier, context);
  if (specifier.startsWith('@oxc-project/runtime/')) return next(specifier, { ...context, parentURL: import.meta.url });
  const { path } = new ResolverFactory({
    ...RESOLUTION,
    tsconfig: 'auto',
    conditionNames: [...context.conditions],
  }).resolveFileSync(fileURLToPath(parentURL), specifier);
  return next(
    path && (TYPESCRIPT.test(path) || specifier.startsWith('.')) ? pathToFileURL(path).href : specifier,
    context,
  );
};

export const load: LoadHook = async (url, context, next) => {
  if (url.endsWith('.json') && context.importAttributes.type === undefined)
    return {
      format: 'module',
      source: `export default ${readFileSync(fileURLToPath(url), 'utf8')}`,
      shortCircuit: true,
    };
  if (!url.startsWith('file:') || !TYPESCRIPT.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const { code, map } = compile(file, readFileSync(file, 'utf8'));
  // A project that tsc compiles to CommonJS may use these.
  const lacks = (name: string): boolean =>
    new RegExp(`(?<![.\\w$])${name}\\b`).test(code) && !new RegExp(`(const|let|var|function) ${name}\\b`).test(code);
  const shims = Object.entries({
    __filename: JSON.stringify(file),
    __dirname: JSON.stringify(dirname(file)),
    require: "process.getBuiltinModule('module').createRequire(import.meta.url)",
  });
  const head = shims.flatMap(([name, value]) => (lacks(name) ? `const ${name} = ${value};` : [])).join('');
  const source = `${head}${code.replace(/^#!/, '//')}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  return { format: 'module', source, shortCircuit: true };
};
