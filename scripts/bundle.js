// Builds the JavaScript of the packages in the given folders; tsc checks them and writes their declarations.
// Node takes about a millisecond to load an ES module, whatever its size, so each export becomes one file.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'rolldown';

for (const cwd of process.argv.slice(2).map((folder) => resolve(folder))) {
  const { exports } = JSON.parse(readFileSync(resolve(cwd, 'package.json'), 'utf8'));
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
}
