import { createRequire } from 'node:module';
import { resolveTsconfig } from 'rolldown/experimental';
import { transformSync } from 'rolldown/utils';

export const TYPESCRIPT = /\.([cm]?ts|tsx)$/;

/** One file as JavaScript, with decorator metadata, and its source map. It checks no types. */
export function compile(file: string, source: string): { code: string; map: string } {
  const options = resolveTsconfig(file)?.tsconfig.compilerOptions;
  const run = (emitDecoratorMetadata: boolean): ReturnType<typeof transformSync> =>
    transformSync(file, source, {
      target: 'node20',
      sourcemap: true,
      decorator: { legacy: true, emitDecoratorMetadata },
    });
  const { code, map, errors } = run(true);
  if (errors[0]) throw Object.assign(new SyntaxError(), { message: errors[0].message, stack: errors[0].message });
  if (options && !options.experimentalDecorators && code.includes('/helpers/decorate"'))
    return withEsbuild(file, source);
  return {
    code: code.includes('decorateMetadata') ? withoutTypeImports(code, run(false).code) : code,
    map: JSON.stringify(map),
  };
}

const IMPORT = /^import (?:([\w$]+), )?\{ (.*) \} from (".*");$/gm;

/** A name that is imported only for the metadata may be an interface, which no module exports. So it is looked up instead. */
function withoutTypeImports(code: string, plain: string): string {
  const used = new Set(Array.from(plain.matchAll(IMPORT), ([, , names]) => names!.split(', ')).flat());
  const lookUps = new Map<string, string>();
  const kept = code.replace(IMPORT, (line, first: string | undefined, list: string, from: string, at: number) => {
    const [values, types] = [true, false].map((isUsed) => list.split(', ').filter((name) => used.has(name) === isUsed));
    for (const [exported, local = exported] of types!.map((name) => name.split(' as ')))
      lookUps.set(local!, `Reflect.get(_types${at}, "${exported}")`);
    return types!.length === 0
      ? line
      : `import ${first ? `${first}, ` : ''}{ ${values!.join(', ')} } from ${from}; import * as _types${at} from ${from};`;
  });
  return kept.replace(
    /typeof ([\w$]+)((?:\??\.[\w$]+)*) === "undefined".*? \? Object : \1\2(?![\w$])/g,
    (whole, name: string, rest: string) =>
      lookUps.has(name) ? `(${lookUps.get(name)}${rest.replace(/\??\./g, '?.')} ?? Object)` : whole,
  );
}

/** rolldown leaves standard decorators as they are, and Node cannot run them. */
function withEsbuild(file: string, source: string): { code: string; map: string } {
  for (const from of [() => file, () => createRequire(file).resolve('tsx')]) {
    let esbuild;
    try {
      esbuild = createRequire(from())('esbuild');
    } catch {
      continue;
    }
    return esbuild.transformSync(source, {
      loader: 'ts',
      target: 'node20',
      sourcemap: true,
      sourcefile: file,
      keepNames: true,
    });
  }
  throw new Error(
    `${file} has standard decorators. Set experimentalDecorators in tsconfig.json, or run npm install --save-dev esbuild`,
  );
}

/** Whether a file's project has the decorators that carry metadata. */
export function hasLegacyDecorators(file: string): boolean {
  return resolveTsconfig(file)?.tsconfig.compilerOptions.experimentalDecorators === true;
}
