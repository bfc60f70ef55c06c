import { ApplicationContext, ComponentScan, ImportResource, loadEnvironment } from '@vernal/core';
import { expect } from 'chai';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { decorate, failure, named, start } from '#support/contexts';
import { CHECKOUT, link, project } from '#support/folders';
import { node } from '#support/processes';

const component = (name, extra = '') =>
  `import { Component } from '@vernal/core'; ${extra}\nexport class ${name} {}\nComponent()(${name});`;
const MAIN = `import { Application, bootstrap } from '@vernal/autoconfigure';
  export class App {}; Application()(App);
  console.log((await bootstrap(App)).getBeanDefinitionNames().join());`;

describe('a scan', () => {
  it('takes modules in sorted order, without tests, declarations and node_modules', async () => {
    const boom = 'throw new Error("imported")';
    const root = project({
      'src/b.js': component('B'),
      'src/a/z.mjs': component('Z') + '\nexport class Early {}; Component()(Early); export class Plain {}',
      'src/c.cjs': `class C {}; require('@vernal/core').Component()(C); module.exports = { ['C']: C };`,
      'src/b.test.js': boom,
      'src/b.spec.js': boom,
      'src/b.d.ts': boom,
      'src/__tests__/x.js': boom,
      'src/node_modules/x/index.js': boom,
      'src/main.js': MAIN,
    });
    expect((await node(['src/main.js'], { cwd: root }).ended).stdout).to.include('z,early,b,c,app,');
  });

  it('warns of a component that is not exported', async () => {
    const warnings = [];
    const root = project({ 'hidden.js': component('Hidden').replace('export ', '') });
    await start([decorate(named('App'), ComponentScan(root))], {}, { onWarning: (message) => warnings.push(message) });
    expect(warnings.join()).to.match(/Hidden \(.*hidden.js\) is a component that is not exported/);
  });

  it('names a file that throws, and a folder that is not there', async () => {
    const message = await failure(
      start([decorate(named('App'), ComponentScan(project({ 'bad.js': '\nthrow new Error("oops")' }), './nowhere'))]),
    );
    expect(message)
      .to.match(/bad.js cannot be imported.\n {2}oops\n {2}Thrown at .*bad.js:2/)
      .and.include('test/core/nowhere cannot be scanned');
  });

  it('does not hang on a file that imports the module which awaits the start, even while a timer runs', async () => {
    const root = project({
      'main.js': `setInterval(() => {}, 1000);\n${MAIN}`,
      'a.js': component('A', "import './b.js';"),
      'b.js': "import { App } from './main.js';",
    });
    const { status, stderr } = await node(['main.js'], { cwd: root }).ended;
    expect(status).to.equal(1);
    expect(stderr).to.include('a.js imports main.js').and.include('a.js → b.js → main.js');
  });

  it('lets a file import that module if it does not await the start', async () => {
    const main = MAIN.replace(
      /console.log.*/,
      'bootstrap(App).then((context) => console.log(context.containsBean("a")));',
    );
    const slow = "import './main.js'; await new Promise((done) => setTimeout(done, 700));";
    expect(
      (await node(['main.js'], { cwd: project({ 'main.js': main, 'a.js': component('A', slow) }) }).ended).stdout,
    ).to.match(/^true$/m);
  });

  it('gives the cure for two ES modules that import each other', async () => {
    const file = (name, other) =>
      `import { Component } from '@vernal/core'; import { ${other} } from './${other}.js'; export class ${name} {}; Component({ inject: [${other}] })(${name});`;
    const { stderr } = await node(['main.js'], {
      cwd: project({ 'main.js': MAIN, 'A.js': file('A', 'B'), 'B.js': file('B', 'A') }),
    }).ended;
    expect(stderr).to.include('1 problem').and.include('inject: () => [A]');
  });

  it('names both paths when a second copy of core is loaded', async () => {
    const root = project({ 'main.js': MAIN, 'nested/a.js': component('A') });
    const copy = join(root, 'nested/node_modules/@vernal/core');
    for (const part of ['dist', 'package.json'])
      cpSync(join(CHECKOUT, 'packages/core', part), join(copy, part), { recursive: true });
    for (const name of ['resolve.exports', 'reflect-metadata', 'zod'])
      link(copy, name, join(CHECKOUT, 'packages/core/node_modules', name));
    const { status, stderr } = await node(['main.js'], { cwd: root }).ended;
    expect(status).to.equal(1);
    expect(stderr)
      .to.include('Two copies of @vernal/core')
      .and.include(copy)
      .and.include(join(CHECKOUT, 'packages/core'));
  });
});

describe('@ImportResource', () => {
  const load = async (beans, profiles) => {
    const root = project({
      'config/beans.yaml': beans,
      'config/parts.js':
        'export class Source { constructor(...args) { this.args = args; } }; export class Repository { constructor(source) { this.source = source; } }; export const double = (n) => n * 2;',
    });
    const environment = await loadEnvironment({
      root,
      cwd: root,
      args: [],
      env: {},
      profiles,
      properties: { size: 5 },
    });
    return new ApplicationContext({ environment })
      .register(decorate(named('App'), ImportResource('classpath:config/beans.yaml')))
      .refresh();
  };
  const BEANS = `
beans:
  repository: { module: ./parts.js, export: Repository, arguments: [{ ref: source }], properties: { label: 'size \${size}' } }
  ten: { module: ./parts.js, export: double, arguments: [{ value: '\${size}', type: number }] }
profiles:
  default:
    beans:
      source: { module: ./parts.js, export: Source, arguments: [embedded, 007, 8] }
  prod:
    profiles:
      eu:
        beans:
          source: { module: ./parts.js, export: Source, arguments: [{ value: pooled }] }
      us:
        beans:
          source: { module: ./not-installed.js }
`;

  it('defines beans with arguments, references and properties', async () => {
    const context = await load(BEANS);
    expect(JSON.parse(JSON.stringify(context.getBean('repository')))).to.eql({
      source: { args: ['embedded', '007', 8] },
      label: 'size 5',
    });
    expect(context.getBean('ten')).to.equal(10);
  });

  it('follows nested profiles', async () => {
    expect((await load(BEANS, ['prod', 'eu'])).getBean('source').args).to.eql(['pooled']);
    expect(await failure(load(BEANS, ['prod'])))
      .to.include('config/beans.yaml:3')
      .and.include('profile eu is not active');
  });

  it('names the line of a wrong definition', async () => {
    expect(await failure(load('beans:\n  a:\n    module: ./parts.js\n    argumnts: []'))).to.include(
      'config/beans.yaml:4',
    );
    expect(await failure(load('beans:\n  a: { module: ./parts.js, export: Sorce }')))
      .to.include('config/beans.yaml:2')
      .and.include('Did you mean Source?');
  });
});
