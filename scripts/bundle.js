// Builds the JavaScript of the packages in the given folders; tsc checks them and writes their declarations.
// Node takes about a millisecond to load an ES module, whatever its size, so each export becomes one file.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'rolldown';

// One character outside ASCII makes Node decode and hold a whole file at two bytes a character.
/** @type {import('rolldown').OutputOptions} */
const LEAN = { charset: 'ascii', comments: false };

const ONLY_ESM = ['devalue', 'jose', 'openid-client'];

/**
 * Node never runs these additions. They show a user's bundler the libraries that we load late, and let it write CommonJS.
 * @type {import('rolldown').Plugin}
 */
const FOR_OTHER_BUNDLERS = {
  name: 'for-other-bundlers',
  transform: (code) => ({
    code: code
      .replace(/(loadLibrary(?:<.*?>)?\(\s*(['"](?!node:)[^'"]+['"]),\s*import\.meta\.url)/g, '$1, () => require($2)')
      .replace(/import\.meta\.url(?!`)/g, '(import.meta.url || `file://${__filename}`)'),
    map: null,
  }),
};

for (const cwd of process.argv.slice(2).map((folder) => resolve(folder))) {
  const { exports } = JSON.parse(readFileSync(resolve(cwd, 'package.json'), 'utf8'));
  const names = Object.values(exports).flatMap((each) => (each.default ? basename(each.default, '.js') : []));
  for (const name of names) writeFileSync(resolve(cwd, `dist/${name}.d.cts`), `export * from './${name}.js';\n`);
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
      plugins: format === 'esm' ? [FOR_OTHER_BUNDLERS] : [],
      external: (id) => /^[a-z@](?!:)/i.test(id) && !isCopied(id),
      output: {
        ...LEAN,
        format,
        entryFileNames: `[name].${ending}`,
        chunkFileNames: ({ name, isDynamicEntry }) =>
          isDynamicEntry || ONLY_ESM.includes(name) ? `[name].${ending}` : `shared.${ending}`,
        dynamicImportInCjs: false,
        strict: true,
        polyfillRequire: false,
        minifyInternalExports: false,
        sourcemap: true,
        sourcemapExcludeSources: true,
      },
    });
  }
}
