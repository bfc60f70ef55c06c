import { isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import { Failure } from '../terminal/failure.js';
import type { Package } from './layout.js';
import { Packing, REAL, START } from './packing.js';

export interface Bundle {
  /** A function expression, which the launcher compiles and calls. */
  readonly code: string;
  readonly map: string;
  readonly packages: ReadonlySet<Package>;
}

/** Joins all modules into one script, in which each still runs only when it is first imported. */
export async function bundle(packing: Packing): Promise<Bundle> {
  const { layout } = packing;
  const size = packing.size;
  const build = await rolldown({
    input: START,
    cwd: layout.root,
    platform: 'node',
    plugins: [packing.plugin()],
    resolve: {
      mainFields: ['main'],
      conditionNames: ['node', 'module-sync', 'default'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'], '.cjs': ['.cjs', '.cts'] },
    },
    logLevel: 'silent',
  });
  const output = await build
    .generate({
      format: 'esm',
      file: join(layout.root, 'bundle.js'),
      codeSplitting: false,
      strictExecutionOrder: true,
      keepNames: true,
      polyfillRequire: false,
      minify: false,
      // One character outside ASCII makes Node hold the whole script at two bytes a character.
      charset: 'ascii',
      comments: false,
      sourcemap: 'hidden',
      sourcemapExcludeSources: true,
    })
    .then(
      ({ output: [chunk] }) => chunk,
      (error: Error) => error,
    );
  await build.close();
  if (packing.size > size) return bundle(packing);

  if (output instanceof Error)
    throw new Failure(
      `The application cannot be bundled.\n\n${output.message}\n\nFix that, or leave the package unbundled with --external NAME.`,
    );
  if (packing.problems.size > 0)
    throw new Failure(
      `${[...packing.problems.keys()].join('\n')}\n\nA bundle cannot hold that. Write each path out, as in { de: () => import('./de.js') }.`,
    );
  const body = output.code
    .replace(/^import (?:(.*) from )?"vernal-file:(.*)";$/gm, (_, names: string | undefined, place: string) =>
      lateImport(names, place),
    )
    .replace(/(?<![.\w])import\("vernal-file:/g, '__vernal.import("vernal-file:')
    .replace(/^export \{\s*\};$/m, '');
  const packages = new Set(output.moduleIds.filter((id) => isAbsolute(id)).map((id) => layout.packageOf(id)));
  packages.delete(layout.application);
  return {
    code: `(async function (__vernal, require) { 'use strict'; ${body}\n})\n//# sourceMappingURL=bundle.js.map\n`,
    map: output.map!.toString(),
    packages,
  };
}

/** A script has no import statements. */
function lateImport(names: string | undefined, place: string): string {
  const module = `await __vernal.import("${REAL}${place}");`;
  const [, first, namespace, listed] = /^(?:([\w$]+),? ?)?(?:\* as ([\w$]+)|\{(.*)\})?$/.exec(names ?? '')!;
  const pattern = [first && `default: ${first}`, listed?.replaceAll(' as ', ': ')].filter(Boolean).join(', ');
  return `${namespace ? `const ${namespace} = ${module}` : ''}const { ${pattern} } = ${module}`;
}
