// Source texts for applications and starters in plain JavaScript, which Node runs as they are.
export const IMPORTS = `import * as core from '@vernal/core'; import * as auto from '@vernal/autoconfigure';`;

/** The files of a starter with one auto-configuration for each name. The value is its `@AutoConfiguration` options. */
export function starter(name, classes, { manifest = {}, entry = {}, ...packageJson } = {}) {
  const files = {
    [`node_modules/${name}/package.json`]: { name, version: '1.0.0', type: 'module', ...packageJson },
    [`node_modules/${name}/vernal.manifest.json`]: {
      manifestVersion: 1,
      autoConfigurations: Object.keys(classes).map((each) => ({ module: `./${each}.js`, export: each, ...entry })),
      ...manifest,
    },
  };
  for (const [each, options] of Object.entries(classes)) {
    files[`node_modules/${name}/${each}.js`] =
      `${IMPORTS} export class ${each} {} auto.AutoConfiguration(${JSON.stringify(options)})(${each});`;
  }
  return files;
}

export function dependingOn(...names) {
  return { 'package.json': { type: 'module', dependencies: Object.fromEntries(names.map((name) => [name, '*'])) } };
}

/** A main file that declares `App`, runs `before`, boots, and runs `after`. */
export function main(before = '', after = '') {
  return `${IMPORTS}\nclass App {}\ncore.Configuration()(App);\n${before}\nconst context = await auto.bootstrap(App);\n${after}`;
}
