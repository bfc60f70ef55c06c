// Builds the JavaScript of the packages in the given folders; tsc checks them and writes their declarations.
// Node takes about a millisecond to load an ES module, whatever its size, so each export becomes one file.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'rolldown';

// One character outside ASCII makes Node decode and hold a whole file at two bytes a character.
/** @type {import('rolldown').OutputOptions} */
const LEAN = { charset: 'ascii', comments: false };

const ONLY_ESM = ['devalue', 'jose', 'openid-client'];

for (const cwd of process.argv.slice(2).map((folder) => resolve(folder))) {
  const { exports, imports = {} } = JSON.parse(readFileSync(resolve(cwd, 'package.json'), 'utf8'));
  const names = Object.values(exports).flatMap((each) => (each.default ? basename(each.default, '.js') : []));
  // Node itself always takes the ES module. The CommonJS build is for Jest, whose `require` cannot load one.
  for (const [format, ending] of /** @type {const} */ ([
    ['esm', 'js'],
    ['cjs', 'cjs'],
  ])) {
    const isCopied = (/** @type {string} */ id) =>
      id.startsWith('@oxc-project/runtime') || (format === 'cjs' && ONLY_ESM.includes(id));
    await build({
      cwd,
      input: names.map((name) => `./src/${name}.ts`),
      platform: 'node',
      external: (id) => /^[a-z@](?!:)/i.test(id) && !isCopied(id),
      output: {
        ...LEAN,
        format,
        entryFileNames: `[name].${ending}`,
        chunkFileNames: ({ name }) => (ONLY_ESM.includes(name) ? `[name].${ending}` : `shared.${ending}`),
        dynamicImportInCjs: false,
        strict: true,
        minifyInternalExports: false,
        sourcemap: true,
        sourcemapExcludeSources: true,
      },
    });
  }

  // `#name` is a one-file copy of a library whose many files would slow every start. It is the library's neutral build:
  // yaml's build for Node prints what it parses, secrets too, when LOG_STREAM or LOG_TOKENS is set.
  for (const [name, file] of Object.entries(imports)) {
    const library = resolve(cwd, 'node_modules', name.slice(1));
    const { version } = JSON.parse(readFileSync(resolve(library, 'package.json'), 'utf8'));
    const banner = `/*! ${name.slice(1)} ${version}\n${readFileSync(resolve(library, 'LICENSE'), 'utf8')}*/`;
    await build({
      cwd,
      input: name.slice(1),
      platform: 'neutral',
      output: {
        ...LEAN,
        file: resolve(cwd, file),
        format: 'cjs',
        exports: 'named',
        strict: true,
        minify: true,
        postBanner: banner,
      },
    });
  }
}
