// What people write who come from Spring, or whose tools are not ours.
import { ConditionalOnBean, ConditionalOnClass, ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { annotation, Component } from '@vernal/core';
import { expect } from 'chai';
import { LEGACY, tsc, typeScriptProject } from '#support/compilers';
import { application, vernal } from '#support/command';
import { decorate, named, start } from '#support/contexts';
import { project } from '#support/folders';
import { node } from '#support/processes';
import { dependingOn, IMPORTS, main, starter } from '#support/starters';

describe('a bean condition', () => {
  class Mailer {}

  it('sees an annotation on a base class', async () => {
    const Marked = annotation('Marked');
    const Default = decorate(named('Default'), ConditionalOnMissingBean({ annotation: Marked }));
    expect((await start([Default, named('Mine', decorate(named('Base'), Marked()))])).containsBean(Default)).to.equal(
      false,
    );
  });

  it('takes value and ignoredType', async () => {
    const Fake = named('Fake', Mailer);
    const Default = decorate(named('Default'), ConditionalOnMissingBean({ value: Mailer, ignoredType: 'Fake' }));
    expect((await start([Default, Fake])).containsBean(Default)).to.equal(true);
    expect((await start([Default, Mailer])).containsBean(Default)).to.equal(false);
  });

  it('counts an alias, and no bean that is kept from injection', async () => {
    const Kept = decorate(named('Kept', Mailer), Component({ aliases: ['post'], defaultCandidate: false }));
    const guarded = [
      decorate(named('A'), ConditionalOnMissingBean(Mailer)),
      decorate(named('B'), ConditionalOnBean({ name: 'post' })),
    ];
    expect((await start([...guarded, Kept])).getBeanDefinitionNames()).to.have.members(['a', 'b', 'kept']);
  });

  it('gives advice that works', () => {
    expect(() => ConditionalOnBean({ type: 'Mailer' })).to.throw('typeName');
    expect(() => ConditionalOnClass(Mailer)).to.throw("'its-package#Mailer'");
  });
});

describe('an auto-configuration that takes no part', () => {
  it('still orders those on either side of it', async () => {
    const files = {
      ...starter('a', { A: { after: 'B' } }),
      ...starter('b', { B: { after: 'C' } }, { entry: { onClass: ['absent'], after: ['C'] } }),
      ...starter('c', { C: {} }),
      ...dependingOn('a', 'b', 'c'),
      'main.js': main('', 'console.log(context.getBeanDefinitionNames().filter((name) => name.length === 1).join())'),
    };
    expect((await node(['main.js'], { cwd: project(files) }).ended).stdout).to.match(/^c,a$/m);
  });
});

describe('a scan', () => {
  const APP = `${IMPORTS} export class App {} auto.Application()(App);`;
  const TEST = `import { bootstrapForTest } from '@vernal/autoconfigure/testing'; import { App } from './src/app.js';
    await bootstrapForTest(App, { properties: { 'logging.level': 'info' } });`;

  for (const [how, file, text] of [
    ['by a namespace', 'main.js', `${IMPORTS} import { App } from './app.js'; await auto.bootstrap(App);`],
    [
      'as SWC compiles it',
      'main.cjs',
      `const _auto = require('@vernal/autoconfigure'); (0, _auto.bootstrap)(class Real {});`,
    ],
    ['under another name', 'main.js', `${IMPORTS} const go = auto['boot' + 'strap']; await go(class Real {});`],
  ])
    it(`does not start a main file that calls bootstrap() ${how}`, async () => {
      const cwd = project({ 'src/app.js': APP, [`src/${file}`]: text, 'check.js': TEST });
      const { stdout, status } = await node(['check.js'], { cwd }).ended;
      expect([stdout.match(/Started \w+/g), status]).to.eql([['Started App'], 0]);
    });

  it('takes or names every component', async () => {
    const component = (name) => `${IMPORTS} export class ${name} {} core.Component()(${name});`;
    const cwd = project({
      'app.js': APP,
      'openapi-spec.js': component('Spec'),
      'speed-test.js': component('Speed'),
      'tests/exam.js': component('Exam'),
      'main.js': `${component('InEntry')} import { App } from './app.js'; console.log((await auto.bootstrap(App)).getBeanDefinitionNames().join());`,
    });
    const { stdout } = await node(['main.js'], { cwd }).ended;
    for (const pattern of [
      /,spec\b|openapi-spec.js/,
      /,speed\b|speed-test.js/,
      /,exam\b|tests\/exam.js/,
      /InEntry \(main.js\)/,
    ])
      expect(stdout).to.match(pattern);
  });
});

describe('the start', () => {
  it('warns of a class that only implements the type of a default', async () => {
    const cwd = typeScriptProject(
      {
        'src/mine.ts': `import { Service } from '@vernal/core'; import type { SessionStore } from '@vernal/starter-web';
          // class Mine implements Lifecycle {
          @Service() export class Mine<T extends { a: 1 }> implements SessionStore { load: any; save: any; delete: any; t?: T }`,
        'src/main.ts': `import { Application, bootstrap } from '@vernal/autoconfigure'; @Application() class App {}
          await (await bootstrap(App, { properties: { 'server.port': 0 } })).close();`,
      },
      LEGACY,
    );
    expect(await tsc(cwd)).to.equal('');
    const { stdout } = await node(['dist/main.js'], { cwd }).ended;
    expect(stdout)
      .to.match(/Mine \(src\/mine.ts:3\) implements SessionStore/)
      .and.not.include('Lifecycle');
  });
});

describe('vernal diff', () => {
  it('takes default for the default profiles', async () => {
    const cwd = application("bean(class Local {}, core.Profile('dev'));", {
      'application.yaml': 'vernal.profiles.default: dev',
    });
    expect((await vernal(cwd, 'diff main.js default prod --json')).json.beans).to.have.length(1);
  });
});
