import { expect } from 'chai';
import { cpSync } from 'node:fs';
import { LEGACY, METADATA, STANDARD, tsc, typeScriptProject } from '#support/compilers';
import { visitor } from '#support/http';
import { node, serve, TSX } from '#support/processes';

/** The arguments that make Node run a project's main file. */
const built = async (root) => (expect(await tsc(root)).to.equal(''), ['dist/main.js']);
const throughTsx = async () => [...TSX, 'src/main.ts'];

describe('one application', () => {
  for (const [name, options, type, prepare] of [
    ['tsc with legacy decorators and metadata', METADATA, 'module', built],
    ['tsc with legacy decorators and no metadata', LEGACY, 'module', built],
    ['tsc with standard decorators', STANDARD, 'module', built],
    ['a CommonJS build', METADATA, 'commonjs', built],
    ['a CommonJS build with standard decorators', STANDARD, 'commonjs', built],
    ['tsx with legacy decorators', METADATA, 'module', throughTsx],
    ['tsx with standard decorators', STANDARD, 'module', throughTsx],
    ['tsx in a CommonJS project', LEGACY, 'commonjs', throughTsx],
  ]) {
    it(`runs alike under ${name}`, async () => {
      const cwd = typeScriptProject({}, options, type);
      cpSync(new URL('shop', import.meta.url), cwd, { recursive: true });
      const shop = await serve(await prepare(cwd), { cwd });
      const client = visitor(shop.url);
      expect((await client.post('/sales/100')).body).to.eql({ shop: 'Corner', receipt: '€100 at till 2', visits: 1 });
      expect((await client.post('/sales/1')).status).to.equal(500);
      expect((await client.post('/sales/many')).status).to.equal(400);
      expect((await client.post('/sales/24')).body).to.include({ receipt: '€5 at till 2', visits: 2 });
      const { status, stdout } = await shop.stop();
      expect(stdout).to.include('Sales: 2');
      expect(status).to.equal(0);
    });
  }
});

describe('a dependency that the compiler did not record', () => {
  const MAIN = `import { Application, bootstrap } from '@vernal/autoconfigure';
    @Application() class App {}
    void bootstrap(App);`;
  const service = (text) => `import { provider, type Provider, Service } from '@vernal/core';\n${text}`;

  async function run(files, type, prepare) {
    const cwd = typeScriptProject({ 'src/main.ts': MAIN, ...files }, METADATA, type);
    return node(await prepare(cwd), { cwd }).ended;
  }

  it('is named, with its cure, under tsx', async () => {
    const text = '@Service() export class Clock {}\n@Service() export class Alarm { constructor(clock: Clock) {} }';
    const { status, stderr } = await run({ 'src/alarm.ts': service(text) }, 'module', throughTsx);
    expect(stderr).to.match(/Alarm \(src\/alarm.ts:3\)[^]*clock[^]*metadata[^]*inject/);
    expect(status).to.equal(1);
  });

  it('is named when its type is an interface', async () => {
    const text = 'interface Clock { now(): number }\n@Service() export class Alarm { constructor(clock: Clock) {} }';
    const { stderr } = await run({ 'src/alarm.ts': service(text) }, 'module', built);
    expect(stderr).to.match(/Alarm \(src\/alarm.ts:3\)[^]*clock[^]*interface[^]*token/);
  });

  const importingEachOther = (bell) => ({
    'src/alarm.ts': service(`import { Bell } from './bell.js'; export const tone = 1;
      @Service() export class Alarm { constructor(bell: Bell) {} }`),
    'src/bell.ts': service(`import { Alarm } from './alarm.js';\n${bell}`),
  });

  it('is named when two CommonJS files import each other', async () => {
    const files = importingEachOther('@Service() export class Bell { constructor(alarm: Alarm) {} }');
    expect((await run(files, 'commonjs', built)).stderr).to.match(
      /Bell \(src\/bell.ts:3\)[^]*alarm[^]*import each other/,
    );
  });

  it('is named when two ES modules import each other', async () => {
    const files = importingEachOther('@Service() export class Bell { constructor(alarm: Alarm) {} }');
    expect((await run(files, 'module', built)).stderr).to.match(
      /src\/bell.ts:3[^]*import each other[^]*inject: \(\) => \[Alarm\]/,
    );
  });

  for (const type of ['module', 'commonjs']) {
    it(`is cured by an inject function, as ${type}`, async () => {
      const cured =
        '@Service({ inject: () => [provider(Alarm)] }) export class Bell { constructor(alarm: Provider<Alarm>) {} }';
      const files = importingEachOther(cured);
      files['src/main.ts'] = MAIN.replace(
        'bootstrap(App)',
        `bootstrap(App, { args: ['--vernal.main.web-application-type=none'] })`,
      );
      const { status, stderr } = await run(files, type, built);
      expect(status, stderr).to.equal(0);
    });
  }
});
