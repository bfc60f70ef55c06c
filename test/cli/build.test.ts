import { expect } from 'chai';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build as rolldown } from 'rolldown';
import { application, built, LIBRARY, vernal } from '#support/command';
import { folder, project, write } from '#support/folders';
import { visitor } from '#support/http';
import { node, serve } from '#support/processes';
import { describeWith, NEEDS, postgres, redis } from '#support/servers';

const textsIn = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true }).flatMap((name) =>
      statSync(join(root, name)).isFile() ? [[name, readFileSync(join(root, name), 'latin1')]] : [],
    ),
  );
const TSCONFIG = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };
const MAIN = "import { bootstrap } from '@vernal/autoconfigure';\nimport { App } from './app';\nawait bootstrap(App);";
const APP = "import { Application } from '@vernal/autoconfigure';\n@Application()\nexport class App {}";

describe('the built library example', () => {
  let out;
  before(async () => (out = await built(LIBRARY, 'src/main.ts', 'run')));

  async function expectToLend(env) {
    const client = visitor((await serve([join(out, 'main.js')], { cwd: folder(), env })).url);
    expect((await client.post('/books', { title: 'Emma', author: 'Austen' })).status).to.equal(201);
    expect((await client.get('/basket')).setCookie).to.include('SESSION=');
    expect((await client.get('/actuator/health')).body.status).to.equal('UP');
  }

  it('runs away from its sources, with its code cache or with one that does not fit', async () => {
    await expectToLend({});
    write(out, { 'bundle.cache': 'of another Node' });
    await expectToLend({});
    expect(readFileSync(join(out, 'LICENSES.txt'), 'utf8')).to.match(
      /^better-sqlite3 [^]*^fastify [^]*Permission is hereby granted/m,
    );
  });

  describeWith([...NEEDS.postgres, ...NEEDS.redis], 'under the prod profile', () => {
    it('runs on PostgreSQL and Redis', async () =>
      expectToLend({
        VERNAL_PROFILES_ACTIVE: 'prod',
        DATABASE_URL: await (await postgres()).newDatabase(),
        REDIS_URL: (await redis()).url,
        SESSION_SECRET: 'x'.repeat(32),
      }));
  });

  it('is explained as its sources are', async () => {
    for (const question of [
      'check ENTRY --all-profiles',
      'why ENTRY greeter --profile quiet',
      'conditions ENTRY',
      'routes ENTRY',
      'config ENTRY',
    ]) {
      const [ofBundle, ofSources] = await Promise.all([
        vernal(out, question.replace('ENTRY', 'main.js')),
        vernal(LIBRARY, question.replace('ENTRY', 'src/main.ts')),
      ]);
      expect(ofBundle.stdout).to.equal(ofSources.stdout).and.not.equal('');
    }
  });
});

describe('vernal build', () => {
  const shop = (files = {}) =>
    project({ 'tsconfig.json': TSCONFIG, 'src/main.ts': MAIN, 'src/app.ts': APP, ...files }, ['@vernal/starter-web']);

  it("takes along any profile's files and beans, and packages that cannot be bundled, but no secret", async () => {
    const root = shop({
      'application.yaml': 'a: 1\n---\nvernal.config: { activate.on-profile: prod, import: more/prod.yaml }',
      'more/prod.yaml': 'server.static.location: ${PAGES:public}',
      'public/index.html': 'Hello',
      'public/.env': 'A=from-a-file',
      '.env': 'B=from-a-file',
      'src/motto.txt': 'Read',
      'src/types.ts': 'export interface Shape { id: string }\nexport class Clock {}',
      'src/pages.ts': `import { ConditionalOnClass, Logger } from '@vernal/autoconfigure';
import { Profile } from '@vernal/core';
import { FastifyRequest, GetMapping, RestController } from '@vernal/starter-web';
import { readFileSync } from 'node:fs';
import own from 'own-folder';
import { Shape } from './types';
@RestController() @Profile('prod') @ConditionalOnClass('marker@^2')
export class Pages {
  constructor(private readonly logger: Logger) {}
  @GetMapping('/own') own(_: FastifyRequest, __: Shape) {
    return [own(), readFileSync(new URL('./motto.txt', import.meta.url), 'utf8'), typeof this.logger.info, new Error().stack.split('\\n')[1]];
  }
}`,
      'node_modules/marker/package.json': { name: 'marker', version: '2.1.0' },
      'node_modules/marker/index.js': '',
      'node_modules/own-folder/package.json': { name: 'own-folder', type: 'module' },
      'node_modules/own-folder/index.js':
        "import { readFileSync } from 'node:fs';\nexport default () => readFileSync(new URL('data', import.meta.url), 'utf8');",
      'node_modules/own-folder/data': 'Own',
    });
    const { stdout, stderr } = await vernal(root, 'build src/main.ts', { A_SECRET: 'from-a-variable' });
    expect(stdout, stderr).to.match(
      /Built build: [\d.]+ MB[^]*starter-web[^]*own-folder \(own-folder\/index.js looks in its own folder/,
    );
    const out = folder();
    cpSync(join(root, 'build'), out, { recursive: true });
    expect(
      Object.entries(textsIn(out)).flatMap(([name, text]) =>
        /from-a-(file|variable)/.test(text) || text.includes(root) ? name : [],
      ),
    ).to.eql([]);
    const { get } = visitor((await serve(['main.js', '--vernal.profiles.active=prod'], { cwd: out })).url);
    expect((await get('/')).text).to.equal('Hello');
    expect((await get('/own')).body.join()).to.match(/^Own,Read,function,.*src\/pages\.ts:11:/);
  });

  it('takes the files that code puts together from a folder, and warns of a worker', async () => {
    const code = `import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
const rootDir = join(import.meta.dirname, '..');
export const paths = (name) => [\`\${import.meta.dirname}/q.sql\`, rootDir + '/d.json', join(rootDir, 'mail', 'a.txt'), join(rootDir, 'pages', name)];
export const work = () => new Worker(new URL('../k.mjs', import.meta.url));`;
    const wanted = ['src/q.sql', 'd.json', 'mail/a.txt', 'pages/b.html'];
    const root = shop({
      'src/paths.ts': code,
      ...Object.fromEntries([...wanted, 'mail/other.txt'].map((name) => [name, '1'])),
    });
    expect((await vernal(root, 'build src/main.ts')).stderr).to.include('src/paths.ts starts a worker');
    expect(Object.keys(textsIn(join(root, 'build'))))
      .to.include.members(wanted)
      .and.not.include('mail/other.txt');
  });

  it('names a problem or a computed import, and leaves the last output whole', async () => {
    const root = shop();
    await vernal(root, 'build src/main.ts');
    write(root, { 'build/data/app.db': 'mine' });
    const before = textsIn(join(root, 'build'));
    const faults = {
      'export const load = (name: string) =>\n  import(`./${name}.js`);':
        'src/bad.ts:2 imports a path that is computed',
      "import { Service } from '@vernal/core';\nclass Absent {}\n@Service() export class Needy { constructor(absent: Absent) {} }":
        'Absent',
      'export const = ;': 'src/bad.ts',
    };
    for (const [text, cause] of Object.entries(faults)) {
      const { status, stderr } = await vernal(write(root, { 'src/bad.ts': text }), 'build src/main.ts');
      expect([status, stderr.includes(cause)], stderr).to.eql([1, true]);
    }
    expect(textsIn(join(root, 'build'))).to.eql(before);
    expect((await vernal(write(root, { 'src/bad.ts': '' }), 'build src/main.ts')).status).to.equal(0);
    expect(readFileSync(join(root, 'build/data/app.db'), 'utf8')).to.equal('mine');
  });

  it('never empties a folder that it did not make', async () => {
    const root = application('', { 'notes/mine.txt': 'mine' });
    for (const out of ['notes', '.', 'main.js'])
      expect((await vernal(root, `build main.js --out ${out}`)).stderr).to.include('did not make it');
    expect(existsSync(join(root, 'notes/mine.txt'))).to.equal(true);
  });
});

describe('an application that another bundler has packed', () => {
  async function packed(more, options = {}) {
    const main = `import { Application, bootstrap } from '@vernal/autoconfigure';
import { Import } from '@vernal/core';
import { Pages } from './pages';
@Application() ${more} class App { pages = Pages; }
await bootstrap(App);`;
    const pages =
      "import { GetMapping, RestController } from '@vernal/starter-web';\n@RestController() export class Pages { @GetMapping('/') home() { return 'Hello'; } }";
    const cwd = project({ 'tsconfig.json': TSCONFIG, 'src/main.ts': main, 'src/pages.ts': pages }, [
      '@vernal/starter-web',
    ]);
    const out = options.external ? cwd : folder({ 'package.json': { type: 'module' }, 'application.yaml': 'a: 1' });
    await rolldown({
      cwd,
      input: 'src/main.ts',
      platform: 'node',
      logLevel: 'silent',
      ...options,
      output: { dir: join(out, 'dist'), keepNames: true },
    });
    return { cwd: out };
  }

  for (const [title, options] of Object.entries({ 'with its packages': {}, 'without them': { external: /^@vernal/ } }))
    it(`${title} works with @Import, and otherwise says what is missing`, async () => {
      expect(
        (await visitor((await serve(['dist/main.js'], await packed('@Import(Pages)', options))).url).get('/')).text,
      ).to.equal('Hello');
      expect((await node(['dist/main.js'], await packed('', options)).ended).stderr).to.include(
        'Pack it with vernal build',
      );
    });
});
