import {
  AutoConfiguration,
  ConditionalOnBean,
  ConditionalOnMissingBean,
  ConditionalOnSingleCandidate,
} from '@vernal/autoconfigure';
import { ApplicationContextRunner } from '@vernal/autoconfigure/testing';
import {
  allOf,
  annotation,
  anyOf,
  ApplicationContext,
  Bean,
  Component,
  Conditional,
  Configuration,
  Environment,
  Fallback,
  Import,
  noneOf,
  Primary,
  token,
} from '@vernal/core';
import { expect } from 'chai';
import { addBeanMethod, decorate, named, start } from '#support/contexts';
import { project } from '#support/folders';

class Store {}
class Cache {}

const component = (name, Base, ...decorators) => decorate(named(name, Base), Component(), ...decorators);
const names = async (classes, options) => (await start(classes, {}, options)).getBeanDefinitionNames();
const needs = (name) => ConditionalOnBean({ name });
const yieldsTo = (name) => ConditionalOnMissingBean({ name });

describe('bean conditions', () => {
  it('see a bean that is declared later', async () => {
    const [user, store] = [component('User', Object, ConditionalOnBean(Store)), component('Disk', Store)];
    expect(await names([user, store])).to.deep.equal(['user', 'disk']);
    expect(await names([store, user])).to.deep.equal(['disk', 'user']);
    expect(await names([user])).to.deep.equal([]);
  });

  it('decide alike when two methods, imports or starters are swapped', async () => {
    for (const isSwapped of [false, true]) {
      const ordered = (pair) => (isSwapped ? pair.toReversed() : pair);
      const methods = [
        ['user', { type: Cache }, ConditionalOnBean(Store)],
        ['store', { type: Store }],
      ];
      const holder = (name, stereotype, ...own) => {
        const type = named(name);
        for (const method of own) addBeanMethod(type, ...method);
        return decorate(type, stereotype);
      };
      const imports = ordered(methods).map((method, index) => holder(`C${index}`, Configuration(), method));
      const starters = ordered(methods).map((method, index) => holder(`S${index}`, AutoConfiguration(), method));
      expect(await names([holder('Both', Configuration(), ...ordered(methods))])).to.include('user');
      expect(await names([decorate(named('Top'), Configuration(), Import(...imports))])).to.include('user');
      await new ApplicationContextRunner().withAutoConfiguration(...starters).run((context) => {
        expect(context.containsBean('user')).to.equal(true);
      });
    }
  });

  it('drop a bean whose requirement stepped aside', async () => {
    const classes = [component('B', Object, needs('c')), component('C', Object, yieldsTo('other')), component('Other')];
    expect(await names(classes)).to.deep.equal(['other']);
    expect(await names(classes.slice(0, 2))).to.deep.equal(['b', 'c']);
  });

  for (const own of ['a-own.js', 'z-own.js']) {
    it(`let a scanned default step aside for ${own}, and pass over ignored types`, async () => {
      const imports = `import { Component } from '@vernal/core'; import * as on from '@vernal/autoconfigure'; import { Db, Spy } from './types.js';`;
      const standard = (name) => `${imports} export class ${name} extends Db {}
        Component()(${name}); on.ConditionalOnMissingBean({ type: Db, ignored: Spy })(${name});
        on.ConditionalOnProperty({ name: 'db.type', havingValue: '${name}' })(${name});`;
      const files = {
        'src/types.js': 'export class Db {} export class Spy extends Db {}',
        'src/mongo.js': standard('Mongo'),
        'src/sql.js': standard('Sql'),
        'src/spy.js': `${imports} Component()(Spy); export { Spy };`,
      };
      const scanned = async (root) => {
        const context = new ApplicationContext({ environment: new Environment({ 'db.type': 'sql' }) });
        return (await context.scan(`${root}/src`).refresh()).getBeanDefinitionNames();
      };
      expect(await scanned(project(files))).to.have.members(['sql', 'spy']);
      const withOwn = { ...files, [`src/${own}`]: `${imports} export class Own extends Db {} Component()(Own);` };
      expect(await scanned(project(withOwn))).to.have.members(['own', 'spy']);
    });
  }

  it('ask by type name, token and annotation', async () => {
    const CLOCK = token('Clock');
    const Audited = annotation('Audited');
    const askers = [
      component('ByTypeName', Object, ConditionalOnBean({ typeName: 'Store' })),
      component('ByToken', Object, ConditionalOnBean(CLOCK)),
      component('ByAnnotation', Object, ConditionalOnBean({ annotation: Audited })),
      component('Ignoring', Object, ConditionalOnMissingBean({ type: Store, ignored: 'Disk' })),
    ];
    const disk = decorate(named('Disk', Store), Component({ provides: CLOCK }), Audited());
    expect(await names(askers)).to.deep.equal(['ignoring']);
    expect(await names([...askers, disk])).to.deep.equal(['byTypeName', 'byToken', 'byAnnotation', 'ignoring', 'disk']);
  });

  it('need all types to be there, and fail on any that should be missing', async () => {
    const askers = [
      component('Both', Object, ConditionalOnBean(Store, Cache)),
      component('Neither', Object, ConditionalOnMissingBean(Store, Cache)),
    ];
    expect(await names([...askers, component('Disk', Store)])).to.deep.equal(['disk']);
  });

  it('do not count what lies inside the candidate', async () => {
    @Configuration()
    @ConditionalOnMissingBean(Store)
    class Defaults {
      @Bean(Store) store() {
        return new Store();
      }
    }
    expect(await names([Defaults])).to.deep.equal(['defaults', 'store']);
  });

  it("find or ignore a parent context's bean", async () => {
    const parent = await start([component('Disk', Store)]);
    const askers = ['all', 'current', 'ancestors'].flatMap((search) => [
      component(`${search}Store`, Object, ConditionalOnBean({ type: Store, search })),
      component(`${search}Cache`, Object, ConditionalOnBean({ type: Cache, search })),
    ]);
    expect(await names([...askers, component('Memory', Cache)], { parent })).to.deep.equal([
      'allStore',
      'allCache',
      'currentCache',
      'ancestorsStore',
      'memory',
    ]);
  });

  it('find a single candidate where injection would', async () => {
    const asker = component('Asker', Object, ConditionalOnSingleCandidate(Store));
    const has = async (...stores) => (await names([asker, ...stores])).includes('asker');
    const [a, b] = [component('A', Store), component('B', Store)];
    expect([await has(), await has(a), await has(a, b)]).to.deep.equal([false, true, false]);
    expect(await has(a, component('First', Store, Primary()))).to.equal(true);
    expect(await has(a, component('Spare', Store, Fallback()))).to.equal(true);
  });

  it('wait inside anyOf, allOf and noneOf', async () => {
    const members = () => [ConditionalOnBean(Store), ConditionalOnBean(Cache)];
    const askers = [
      component('Any', Object, anyOf(...members())),
      component('All', Object, allOf(...members())),
      component('None', Object, noneOf(...members())),
    ];
    expect(await names(askers)).to.deep.equal(['none']);
    expect(await names([...askers, component('Disk', Store)])).to.deep.equal(['any', 'disk']);
    expect(await names([...askers, component('Disk', Store), component('Memory', Cache)])).to.include('all');
  });

  it('let a hand-written condition wait too', async () => {
    const twoStores = {
      asksAbout: () => [{ type: Store }],
      matches: ({ registry }) => registry.getBeanNamesForType(Store).length === 2,
    };
    const classes = [component('Mirror', Object, Conditional(twoStores)), component('A', Store), component('B', Store)];
    expect(await names(classes)).to.deep.equal(['mirror', 'a', 'b']);
  });

  it('say what to write for a name given as a type', () => {
    expect(() => ConditionalOnBean('store')).to.throw("{ name: '…' }");
  });
});

describe('rings of bean conditions', () => {
  it('leave the first of two defaults, and report the tie', async () => {
    const [a, b] = ['A', 'B'].map((name) => component(name, Store, ConditionalOnMissingBean(Store)));
    const context = await start([a, b]);
    expect(context.getBeanDefinitionNames()).to.deep.equal(['a']);
    expect(JSON.stringify(context.conditionReport.toJSON().positiveMatches.A)).to.include('turn order');
    expect(await names([b, a])).to.deep.equal(['b']);
  });

  it('leave neither of two beans that only require each other', async () => {
    expect(await names([component('A', Object, needs('b')), component('B', Object, needs('a'))])).to.deep.equal([]);
  });

  it('accept first one that asks only for presence', async () => {
    const fallback = component('Spare', Store, ConditionalOnMissingBean(Cache));
    const cache = component('Memory', Cache, ConditionalOnBean(Store));
    expect(await names([fallback, cache, component('Disk', Store)])).to.deep.equal(['memory', 'disk']);
  });

  it('take no step while they wait for something outside', async () => {
    const ring = [
      component('A', Object, yieldsTo('b'), yieldsTo('c')),
      component('B', Object, yieldsTo('a')),
      component('C', Object, yieldsTo('d')),
    ];
    expect(await names(ring)).to.deep.equal(['b', 'c']);
  });

  it("let a user's default beat a starter's", () => {
    const starter = named('Starter');
    addBeanMethod(starter, 'standard', { type: Store }, ConditionalOnMissingBean());
    return new ApplicationContextRunner()
      .withAutoConfiguration(decorate(starter, AutoConfiguration()))
      .withConfiguration(component('Own', Store, ConditionalOnMissingBean(Store)))
      .run((context) => expect([...context.getBeansOfType(Store).keys()]).to.deep.equal(['own']));
  });
});
