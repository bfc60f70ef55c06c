// Builds the JavaScript of the packages in the given folders; tsc checks them and writes their declarations.
// Node takes about a millisecond to load an ES module, whatever its size, so each export becomes one file.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { build } from 'rolldown';

for (const cwd of process.argv.slice(2).map((folder) => resolve(folder))) {
  const { exports, imports = {} } = JSON.parse(readFileSync(resolve(cwd, 'package.json'), 'utf8'));
  const names = Object.values(exports).flatMap((each) => (each.default ? basename(each.default, '.js') : []));
  await build({
    cwd,
    input: names.map((name) => `./src/${name}.ts`),
    platform: 'node',
    external: (id) => /^[a-z@](?!:)/i.test(id) && !id.startsWith('@oxc-project/runtime'),
    output: {
      chunkFileNames: 'shared.js',
      minifyInternalExports: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });

  // `#name` is a one-file copy of a CommonJS library whose many files would slow every start.
  for (const [name, file] of Object.entries(imports)) {
    const library = resolve(cwd, 'node_modules', name.slice(1));
    const { version } = JSON.parse(readFileSync(resolve(library, 'package.json'), 'utf8'));
    const banner = `/*! ${name.slice(1)} ${version}\n${readFileSync(resolve(library, 'LICENSE'), 'utf8')}*/`;
    await build({
      input: createRequire(resolve(cwd, 'package.json')).resolve(name.slice(1)),
      platform: 'node',
      output: { file: resolve(cwd, file), format: 'cjs', banner },
    });
  }
}
