import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import type { Plugin, PluginContext, ResolveIdResult } from 'rolldown';
import type { Recording } from '../inspect/recorder.js';
import { compile, TYPESCRIPT } from '../typescript/compile.js';
import { buildsOnVernal, isVernal, Layout, type Package, slashed } from './layout.js';
import { literalsIn, rewrite } from './rewrite.js';
import { originalLine, sourceMapOf } from './source-maps.js';

// These compute a path, or look in their own folder, only for a feature that needs --external or that Vernal never uses.
const KNOWN_TO_BUNDLE =
  /^(pino|pino-pretty|thread-stream|real-require|kysely|fastify|fastify-plugin|avvio|@fastify\/swagger|fast-json-stringify|ajv|depd|mysql2|pg|pg-boss|ioredis|protobufjs|@protobufjs\/.*|@opentelemetry\/(?!instrumentation).*)$/;
// An application and its starters must share these, whichever way each loads them.
const ONE_COPY = /^(@vernal\/|(kysely|zod)(\/|$))/;
export const [START, REAL] = ['\0start', 'vernal-file:'];

/** All that goes into a bundle. It grows as modules are read, so a build runs again until it has stopped growing. */
export class Packing {
  /** The packages that are copied as they are, each with the reason. */
  readonly copied = new Map<Package, string>();
  /** The modules that Vernal imports by path. */
  readonly modules: Set<string>;
  /** By package, what it `require`s out of a bundler's sight. */
  readonly libraries = new Map<Package, Map<string, string>>();
  /** By package, the file that a name stands for. */
  readonly resolved = new Map<Package, Map<string, string>>();
  /** The texts of the modules of the application and its starters. */
  readonly texts = new Map<string, string>();
  readonly addons = new Set<string>();
  readonly problems = new Set<string>();

  constructor(
    readonly layout: Layout,
    private readonly entry: string,
    readonly recording: Recording,
    externals: readonly Package[],
  ) {
    this.modules = new Set([...recording.imported.map((file) => realpathSync(file)), entry]);
    for (const each of externals) this.copied.set(each, '--external');
  }

  get size(): number {
    return [...this.libraries.values()].reduce((sum, { size }) => sum + size, this.copied.size + this.modules.size);
  }

  /** Reads the modules for one run of rolldown. */
  plugin(): Plugin {
    // oxlint-disable-next-line typescript/no-this-alias -- rolldown gives its hooks a `this` of their own
    const packing = this;
    return {
      name: 'vernal',
      async buildStart() {
        for (const folder of [packing.layout.root, ...packing.recording.starters])
          await packing.#noteDeclared(this, packing.layout.packageOf(folder));
      },
      resolveId(specifier, importer, { kind }) {
        return packing.#resolve(this, specifier, importer, kind);
      },
      async load(id) {
        if (id === START) return packing.#start();
        if (id.startsWith('\0late:'))
          return { code: `module.exports = __vernal.require(${JSON.stringify(id.slice(6, -4))});`, moduleType: 'js' };
        return isAbsolute(id) && /\.[cm]?[jt]sx?$/.test(id) ? packing.#load(this, id) : null;
      },
    };
  }

  #start(): string {
    const text = JSON.stringify;
    const { layout } = this;
    const modules = Array.from(this.modules, (file) => `${text(layout.placeOf(file))}: () => import(${text(file)})`);
    const libraries = [...this.libraries].flatMap(([from, named]) =>
      Array.from(named, ([name, file]) => `${text(`${from.place} ${name}`)}: () => require(${text(file)})`),
    );
    return `__vernal.modules = {${modules.join(',\n')}};\n__vernal.libraries = {${libraries.join(',\n')}};\nawait import(${text(this.entry)});`;
  }

  async #resolve(
    context: PluginContext,
    specifier: string,
    importer: string | undefined,
    kind: string,
  ): Promise<ResolveIdResult> {
    if (specifier === START) return START;
    if (specifier.startsWith('@oxc-project/runtime/') || specifier.startsWith('\0')) return null;
    // rolldown's helpers must come first, so they can wait for no module of ours.
    if (importer?.startsWith('\0rolldown')) return { id: specifier, external: true, moduleSideEffects: false };
    const late = (name: string): string => `\0late:${name}.cjs`;
    if (isBuiltin(specifier)) return late(specifier.replace(/^(node:)?/, 'node:'));
    const from = importer && isAbsolute(importer) ? this.layout.packageOf(importer) : undefined;
    const { id } =
      (await context.resolve(specifier, importer, {
        kind: ONE_COPY.test(specifier) ? 'import-statement' : (kind as 'require-call'),
      })) ?? {};
    // It may be optional, and tried in a try block.
    if (id === undefined || !isAbsolute(id)) return late(specifier);
    const owner = this.layout.packageOf(id);
    const isAddon = id.endsWith('.node');
    for (const each of [owner, isAddon && from])
      if (
        each &&
        !this.#mustBundle(each) &&
        (isAddon || each.json.gypfile || existsSync(join(each.folder, 'binding.gyp')))
      )
        this.#copy(each, 'native');
    if (isAddon) this.addons.add(id);
    if (!isAddon && !this.copied.has(owner)) return this.#mustBundle(owner) || ONE_COPY.test(specifier) ? id : null;
    const isModule = id.endsWith('.mjs') || (id.endsWith('.js') && owner.json.type === 'module');
    return isModule && kind !== 'require-call'
      ? { id: REAL + this.layout.placeOf(id), external: true }
      : late(REAL + this.layout.placeOf(id));
  }

  async #load(context: PluginContext, file: string): Promise<{ code: string; map: string | null; moduleType: 'js' }> {
    const owner = this.layout.packageOf(file);
    const isOurs = this.#mustBundle(owner);
    const written = readFileSync(file, 'utf8');
    const { code: source, map } = TYPESCRIPT.test(file)
      ? compile(file, written)
      : { code: written, map: isOurs ? sourceMapOf(file, written) : null };
    const { code, computed, readsOwnFolder, libraries, loaded } = rewrite(file, source, this.layout.placeOf(file));
    const short = owner.place ? `${owner.name}/${slashed(relative(owner.folder, file))}` : this.layout.placeOf(file);
    if (isOurs && !isVernal(owner))
      for (const at of computed)
        this.problems.add(`${short}:${originalLine(source, at, map)} imports a path that is computed while it runs.`);
    else if (!isOurs && !KNOWN_TO_BUNDLE.test(owner.name) && (computed.length > 0 || readsOwnFolder))
      this.#copy(owner, `${short} ${readsOwnFolder ? 'looks in its own folder' : 'imports a computed path'}`);

    for (const name of libraries.filter((each) => !isBuiltin(each))) {
      const found = await context.resolve(name, file, {
        kind: ONE_COPY.test(name) ? 'import-statement' : 'require-call',
      });
      const key = name.startsWith('.') ? slashed(join(dirname(this.layout.placeOf(file)), name)) : name;
      if (found && isAbsolute(found.id)) tableOf(this.libraries, owner).set(key, found.id);
    }
    if (isOurs) {
      this.texts.set(file, source);
      for (const name of new Set(literalsIn(source))) await this.#note(context, name, owner, loaded.includes(name));
    }
    return { code, map, moduleType: 'js' };
  }

  /** Any profile may ask for a starter's optional peers, such as a database's driver. */
  async #noteDeclared(context: PluginContext, owner: Package): Promise<void> {
    const {
      dependencies,
      devDependencies,
      optionalDependencies,
      peerDependencies,
      peerDependenciesMeta = {},
    } = owner.json;
    const manifest = join(owner.folder, 'vernal.manifest.json');
    const names = [
      ...Object.keys({
        ...dependencies,
        ...optionalDependencies,
        ...peerDependencies,
        ...(!owner.place && devDependencies),
      }),
      ...(existsSync(manifest) ? literalsIn(readFileSync(manifest, 'utf8')) : []),
    ];
    for (const name of names)
      await this.#note(
        context,
        name,
        owner,
        owner.place !== '' && name in { ...peerDependenciesMeta, ...optionalDependencies },
      );
  }

  /** Notes whether a name is an installed module, from the application and from its owner, as `Modules` would ask. */
  async #note(context: PluginContext, specifier: string, owner: Package, isLoaded: boolean): Promise<void> {
    const bare = specifier.replace(/(?<=.)@.*/, '');
    const name = packageNameOf(bare);
    for (const from of name ? new Set([this.layout.application, owner]) : []) {
      if (!this.layout.find(name!, from)) continue;
      const table = tableOf(this.resolved, from);
      for (const kind of ['import-statement', 'require-call'] as const) {
        const found = table.has(bare)
          ? undefined
          : await context.resolve(bare, join(from.folder, 'package.json'), { kind }).catch(() => undefined);
        if (found && isAbsolute(found.id)) table.set(bare, found.id);
      }
      if (isLoaded && table.has(bare)) return void this.modules.add(table.get(bare)!);
    }
  }

  #mustBundle(owner: Package): boolean {
    return owner.place === '' || buildsOnVernal(owner);
  }

  #copy(owner: Package, reason: string): void {
    if (!this.copied.has(owner)) this.copied.set(owner, reason);
  }
}

export const packageNameOf = (specifier: string): string | undefined =>
  /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];

function tableOf(tables: Map<Package, Map<string, string>>, owner: Package): Map<string, string> {
  return tables.get(owner) ?? tables.set(owner, new Map()).get(owner)!;
}
