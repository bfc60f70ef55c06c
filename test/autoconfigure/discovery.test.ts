import { Application } from '@vernal/autoconfigure';
import { bootstrapForTest } from '@vernal/autoconfigure/testing';
import { Configuration } from '@vernal/core';
import { expect } from 'chai';
import { later } from '#support/cleanup';
import { decorate, failure, named } from '#support/contexts';
import { link, project } from '#support/folders';
import { node } from '#support/processes';
import { dependingOn, IMPORTS, starter } from '#support/starters';

async function boot(files, properties = {}) {
  const root = typeof files === 'string' ? files : project(files);
  const context = await bootstrapForTest(decorate(named('App'), Configuration()), { root, properties });
  later(() => context.close());
  return context;
}

const found = async (...args) => (await boot(...args)).getBeanDefinitionNames().filter((name) => name.length === 1);
const THROWS = 'throw new Error("It was imported.");';

describe('discovery', () => {
  it('finds a starter that the application names, and none that it does not', async () => {
    const files = { ...dependingOn('a', 'absent'), ...starter('a', { A: {} }), ...starter('b', { B: {} }) };
    expect(await found(files)).to.deep.equal(['a']);
  });

  it('goes on through the dependencies and peers of a starter, but not through a plain library', async () => {
    const files = {
      ...dependingOn('a', 'library'),
      ...starter(
        'a',
        { A: {} },
        { dependencies: { b: '*' }, peerDependencies: { '@x/c': '*' }, devDependencies: { d: '*' } },
      ),
      ...starter('a/node_modules/b', { B: {} }, { dependencies: { a: '*' } }),
      ...starter('@x/c', { C: {} }),
      ...starter('d', { D: {} }),
      'node_modules/library/package.json': { dependencies: { d: '*' } },
    };
    expect(await found(files)).to.deep.equal(['a', 'b', 'c']);
  });

  it('finds a starter whose exports hide its files', async () => {
    expect(await found({ ...dependingOn('a'), ...starter('a', { A: {} }, { exports: {} }) })).to.deep.equal(['a']);
  });

  it("follows pnpm's links", async () => {
    const store = '.pnpm/a@1/node_modules';
    const root = project({
      ...dependingOn('a'),
      ...starter(`${store}/a`, { A: {} }, { dependencies: { b: '*' } }),
      ...starter(`${store}/b`, { B: {} }),
    });
    link(root, 'a', `${root}/node_modules/${store}/a`);
    expect(await found(root)).to.deep.equal(['a', 'b']);
  });

  it("reads the application's own manifest, saved with a BOM", async () => {
    const manifest = { manifestVersion: 1, autoConfigurations: [{ module: './own.js', export: 'O' }] };
    const own = `${IMPORTS} export class O {} auto.AutoConfiguration()(O);`;
    expect(await found({ 'vernal.manifest.json': `\uFEFF${JSON.stringify(manifest)}`, 'own.js': own })).to.deep.equal([
      'o',
    ]);
  });

  it('never imports an entry whose onClass fails, and still reports it', async () => {
    const files = { ...dependingOn('a'), ...starter('a', { A: {} }, { entry: { onClass: ['absent'] } }) };
    const { conditionReport } = await boot({ ...files, 'node_modules/a/A.js': THROWS });
    expect(conditionReport.toJSON().negativeMatches.A.notMatched).to.deep.equal([
      { condition: 'OnClassCondition', message: 'module absent is not installed' },
    ]);
  });
});

describe('the order of auto-configurations', () => {
  const ordered = (classes) => found({ ...dependingOn('s'), ...starter('s', classes) });

  it('is by name, then order, then before and after', async () => {
    expect(await ordered({ C: {}, B: {}, A: {} })).to.deep.equal(['a', 'b', 'c']);
    expect(await ordered({ A: { order: 1 }, B: {}, C: { order: -1 } })).to.deep.equal(['c', 'b', 'a']);
    expect(await ordered({ A: { after: ['B', 'Absent'] }, B: {}, C: { order: 9, before: 'B' } })).to.deep.equal([
      'c',
      'b',
      'a',
    ]);
  });

  it('shows a cycle', async () => {
    expect(await failure(ordered({ A: { after: 'B' }, B: { after: 'C' }, C: { after: 'A' } }))).to.include(
      'A → B → C → A',
    );
  });
});

describe('exclusion', () => {
  const files = { ...dependingOn('s'), ...starter('s', { A: {}, Mailing: {} }), 'node_modules/s/Mailing.js': THROWS };

  it('leaves a class unimported, and lists it', async () => {
    const context = await boot(files, { 'vernal.autoconfigure.exclude': 'Mailing' });
    expect(context.conditionReport.toJSON()).to.deep.include({ exclusions: ['Mailing'] });
    expect(context.containsBean('a')).to.equal(true);
  });

  it('works from @Application', async () => {
    const main = `${IMPORTS} class App {} auto.Application({ exclude: ['Mailing'] })(App);
      console.log((await auto.bootstrap(App)).conditionReport.toJSON().exclusions);`;
    const { stdout } = await node(['src/main.js'], { cwd: project({ ...files, 'src/main.js': main }) }).ended;
    expect(stdout).to.include("[ 'Mailing' ]");
    expect(() => Application({ exclude: [undefined] })).to.throw('classes or export names');
  });

  it('suggests a name for one that matches nothing', async () => {
    const message = await failure(boot(files, { 'vernal.autoconfigure.exclude': 'Mailing,Maling' }));
    expect(message).to.include('Maling').and.include('Did you mean Mailing?');
  });

  it('can turn all off', async () => {
    expect((await boot(files, { 'vernal.autoconfigure.enabled': false })).getBeanDefinitionNames()).to.deep.equal([
      'app',
    ]);
  });
});

describe('a broken starter', () => {
  const manifest = 'node_modules/s/vernal.manifest.json';
  const faults = {
    'invalid JSON': [{ [manifest]: '{\n  "manifestVersion": 1,\n}' }, 's/vernal.manifest.json:3'],
    'an unknown version': [{ [manifest]: { manifestVersion: 2 } }, 's/vernal.manifest.json has the manifestVersion 2'],
    'no list': [{ [manifest]: { manifestVersion: 1 } }, 'no list of autoConfigurations'],
    'a misspelt field': [starter('s', { A: {} }, { entry: { onclass: [] } }), 'Did you mean onClass?'],
    'a path outside it': [starter('s', { A: {} }, { entry: { module: '../x.js' } }), 'a path inside the package'],
    'a missing file': [starter('s', { A: {} }, { entry: { module: './x.js' } }), 's is broken: ./x.js does not exist'],
    'a missing export': [{ 'node_modules/s/A.js': 'export {};' }, './A.js exports no class A'],
    'a throw on import': [{ 'node_modules/s/A.js': THROWS }, './A.js throws on import: It was imported.'],
  };
  for (const [fault, [files, expected]] of Object.entries(faults)) {
    it(`fails the start over ${fault}`, async () => {
      expect(await failure(boot({ ...dependingOn('s'), ...starter('s', { A: {} }), ...files }))).to.include(expected);
    });
  }
});
