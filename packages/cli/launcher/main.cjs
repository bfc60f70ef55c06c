// Starts an application that `vernal build` has packed. It answers Vernal's questions about code from a snapshot.
'use strict';
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
// oxlint-disable-next-line typescript/unbound-method -- These use no `this`.
const { dirname, join, posix, relative, sep } = require('node:path');
const { fileURLToPath, pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const NAME = 'bundle.js';
const [BUNDLE, CACHE] = [NAME, 'bundle.cache'].map((name) => join(__dirname, name));
const REAL = 'vernal-file:';

const pathOf = (place) => (place === undefined ? undefined : join(__dirname, place));
const placeOf = (path) =>
  relative(__dirname, String(path).startsWith('file:') ? fileURLToPath(path) : path).replaceAll(sep, '/');
const packageOf = (path) => /^(.*node_modules\/(@[^/]+\/)?[^/]+)/.exec(placeOf(path))?.[1] ?? '';

function absent(name) {
  const message = `Cannot find module '${name}': it is not in the bundle. Import it by its name, or build with --external.`;
  return Object.assign(new Error(message), { code: 'MODULE_NOT_FOUND' });
}

/** What the bundle's modules call in place of Node's loader. The bundle fills the two tables. */
const host = {
  modules: {},
  libraries: {},
  meta: (place) => ({
    url: pathToFileURL(pathOf(place)).href,
    filename: pathOf(place),
    dirname: dirname(pathOf(place)),
    env: undefined,
  }),
  import: async (name) => import(name.startsWith(REAL) ? pathToFileURL(pathOf(name.slice(REAL.length))).href : name),
  require(name) {
    if (name === 'node:module')
      return Object.assign(Object.create(require(name)), require(name), { createRequire: requireFrom });
    if (name.startsWith(REAL)) return require(pathOf(name.slice(REAL.length)));
    if (isBuiltin(name)) return require(name);
    throw absent(name);
  },
};

function requireFrom(from) {
  const real = createRequire(from);
  return Object.assign((name) => {
    const key = name.startsWith('.') ? posix.join(placeOf(from), '..', name) : name;
    return (host.libraries[`${packageOf(from)} ${key}`] ?? real)(name);
  }, real);
}

function codeSourceOf({ files, packages, resolved, starts }) {
  const folders = new Map();
  for (const place of Object.keys(files)) {
    const steps = place.split('/');
    for (const [at, name] of steps.entries()) {
      const folder = steps.slice(0, at).join('/');
      folders.set(folder, (folders.get(folder) ?? new Set()).add(name));
    }
  }
  return {
    find(path) {
      const place = placeOf(path);
      return folders.has(place) || Object.hasOwn(files, place)
        ? { path: pathOf(place), isFolder: folders.has(place) }
        : undefined;
    },
    list: (folder) => [...folders.get(placeOf(folder))].filter(Boolean),
    read: (file) => (Object.hasOwn(files, placeOf(file)) ? files[placeOf(file)] : undefined),
    findPackage: (name, from) => pathOf(packages[`${packageOf(from)} ${name}`]),
    importFile: async (path) => host.modules[placeOf(path)]?.() ?? Promise.reject(absent(placeOf(path))),
    require: (name, from) => requireFrom(from)(name),
    bundle: {
      file: BUNDLE,
      name: NAME,
      moduleAt: (line) => pathOf(starts.findLast(([start]) => start <= line)?.[1]),
      resolve: (specifier, from) => pathOf(resolved[`${packageOf(from)} ${specifier}`]),
    },
  };
}

/** Node applies no source map to a script. This names the application's own lines, at no cost to the start. */
function mapStackTraces({ origins }) {
  Error.prepareStackTrace = (error, sites) => {
    const frames = sites.map((site) => {
      const origin = site.getFileName() === NAME && origins[site.getLineNumber()];
      // oxlint-disable-next-line typescript/no-base-to-string -- a call site prints as its frame
      return String(site).replace(origin ? `${NAME}:${site.getLineNumber()}:${site.getColumnNumber()}` : /$^/, () =>
        pathOf(origin),
      );
    });
    return [Error.prototype.toString.call(error), ...frames].join('\n    at ');
  };
}

/** V8 ignores a cache that another version of it has written. */
function readCache() {
  try {
    return readFileSync(CACHE);
  } catch {
    return undefined;
  }
}

// oxlint-disable-next-line no-unused-vars -- the build appends the call
function launch(snapshot) {
  globalThis[Symbol.for('vernal.code')] = () => codeSourceOf(snapshot);
  mapStackTraces(snapshot);
  const script = new Script(readFileSync(BUNDLE, snapshot.encoding), { filename: NAME, cachedData: readCache() });
  // Only what has run is compiled, and planning loads no server.
  globalThis[Symbol.for('vernal.cache')] = () => {
    for (const [key, load] of Object.entries(host.libraries)) if (/ (pino|fastify)$/.test(key)) load();
    host.libraries['node_modules/@vernal/starter-web fastify']?.()().get('/', () => '');
    writeFileSync(CACHE, script.createCachedData());
  };
  void script.runInThisContext()(
    host,
    Object.assign((name) => host.require(name), { resolve: require.resolve, cache: {} }),
  );
}
