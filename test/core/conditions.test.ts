import {
  allOf,
  annotation,
  anyOf,
  Bean,
  Component,
  ComponentScan,
  Conditional,
  Configuration,
  Import,
  noneOf,
  Order,
  Profile,
  PropertySource,
  token,
} from '@vernal/core';
import { expect } from 'chai';
import { decorate, failure, named, start } from '#support/contexts';
import { project } from '#support/folders';

const never = () => false;
const always = () => true;
class Service {}

const scanned = () =>
  project({
    'parts.js': `import { Bean, Component, Conditional, Configuration } from '@vernal/core';
      export class Kept {}; Component()(Kept);
      export class Dropped {}; Component()(Dropped); Conditional(() => false)(Dropped);
      export class DroppedConfiguration { inner() { return 1; } }
      Bean(Number)(DroppedConfiguration.prototype, 'inner'); Configuration()(DroppedConfiguration); Conditional(() => false)(DroppedConfiguration);`,
  });

describe('@Conditional', () => {
  for (const phase of [undefined, 'PARSE_CONFIGURATION', 'REGISTER_BEAN']) {
    it(`removes a class with its beans, imports and scans (phase ${phase})`, async () => {
      @Configuration()
      @Conditional({ phase, matches: never })
      @Import(named('Imported'))
      @ComponentScan(scanned())
      class Off {
        @Bean(Service) service() {
          return new Service();
        }
      }
      expect((await start([Off])).getBeanDefinitionNames()).to.eql([]);
    });
  }

  it('leaves the property sources of a dropped class unread', async () => {
    const Off = decorate(named('Off'), Conditional(never), PropertySource('absent.properties'));
    expect((await start([Off])).getBeanDefinitionNames()).to.eql([]);
  });

  it('removes one bean method alone', async () => {
    class Beans {
      @Bean(Service) @Conditional(never) off() {
        return new Service();
      }
      @Conditional(always) @Bean(Service) on() {
        return new Service();
      }
    }
    expect((await start([Beans])).getBeanDefinitionNames()).to.eql(['beans', 'on']);
  });

  it('works on scanned components and configurations, and on imported classes that carry only a condition', async () => {
    const imports = Import(decorate(named('Yes'), Conditional(always)), decorate(named('No'), Conditional(never)));
    const context = await start([decorate(named('App'), ComponentScan(scanned()), imports)]);
    expect(context.getBeanDefinitionNames()).to.eql(['kept', 'yes', 'app']);
  });

  it('is ignored on a class that a bean method returns, and is not inherited', async () => {
    @Conditional(never)
    class Guarded {}
    @Component()
    class Heir extends Guarded {}
    class Beans {
      @Bean(Guarded) made() {
        return new Guarded();
      }
    }
    expect((await start([Heir, Beans])).getBeanDefinitionNames()).to.eql(['heir', 'beans', 'made']);
  });

  it('lets the first of two "none yet" offers win', async () => {
    class NoneYet {
      matches = ({ registry }) => registry.getBeanNamesForType(Service).length === 0;
    }
    class First {
      @Bean(Service) @Conditional(NoneYet) first() {
        return new Service();
      }
    }
    class Second {
      @Bean(Service) @Conditional(NoneYet) second() {
        return new Service();
      }
    }
    const context = await start([decorate(named('App'), Import(First, Second))]);
    expect([...context.getBeansOfType(Service).keys()]).to.eql(['first']);
  });

  it('does not show a component to its own hand-written condition', async () => {
    const noneYet = Conditional(({ registry }) => registry.getBeanNamesForType(Service).length === 0);
    const context = await start(['One', 'Two'].map((name) => decorate(named(name, Service), Component(), noneYet)));
    expect(context.getBeanDefinitionNames()).to.eql(['one']);
  });

  describe('order', () => {
    let ran;
    beforeEach(() => (ran = []));
    const recording = (name, traits = {}, answer = true) => ({
      phase: 'REGISTER_BEAN',
      matches: () => (ran.push(name), answer),
      ...traits,
    });

    it('is as declared, top first across stacked decorators', async () => {
      @Conditional(recording('A'), recording('B'))
      @Conditional(recording('C'))
      class Target {}
      await start([Target]);
      expect(ran).to.eql(['A', 'B', 'C']);
    });

    it('puts priority first, then order and @Order, then the rest', async () => {
      @Order(1)
      class A {
        phase = 'REGISTER_BEAN';
        matches() {
          return ran.push('A') > 0;
        }
      }
      await start([
        decorate(
          named('Target'),
          Conditional(recording('D'), A, recording('B', { order: 0 }), recording('C', { priority: true, order: 1000 })),
        ),
      ]);
      expect(ran).to.eql(['C', 'B', 'A', 'D']);
    });

    it('ends at the first false one', async () => {
      await start([decorate(named('Target'), Conditional(recording('A', {}, false), recording('B')))]);
      expect(ran).to.eql(['A']);
    });
  });

  describe('asking for the bean of an earlier import', () => {
    class Supplier {
      @Bean(Service) service() {
        return new Service();
      }
    }
    const asking = (phase) =>
      Conditional({ phase, matches: ({ registry }) => registry.containsBeanDefinition('service') });
    const isKept = async (phase, ...before) => {
      const context = await start([decorate(named('App'), Import(...before, decorate(named('Asker'), asking(phase))))]);
      return context.containsBean('asker');
    };

    it('drops a class while parsing if there is no phase', async () =>
      expect(await isKept(undefined, Supplier)).to.equal(false));
    it('keeps it with REGISTER_BEAN', async () => expect(await isKept('REGISTER_BEAN', Supplier)).to.equal(true));
    it('drops it once that bean is gone', async () => expect(await isKept('REGISTER_BEAN')).to.equal(false));
    it('needs no phase on a bean method', async () => {
      class Asker {
        @Bean(String) @asking() answer() {
          return 'yes';
        }
      }
      expect((await start([Supplier, Asker])).getBean('answer')).to.equal('yes');
    });
  });

  it('reads the attributes of a composed decorator, through two levels too', async () => {
    const isStage = ({ environment }, metadata) =>
      metadata.getAnnotationAttributes('OnStage').value === environment.getProperty('stage');
    const OnStage = annotation('OnStage', Conditional(isStage));
    const DevOnly = annotation('DevOnly', Component(), OnStage({ value: 'dev' }));
    @OnStage('prod')
    class Prod {}
    @DevOnly()
    class Dev {}
    @DevOnly()
    @OnStage('prod')
    class Both {}
    const context = await start([Prod, Dev, Both], { stage: 'dev' });
    expect(context.getBeanDefinitionNames()).to.eql(['dev']);
    const { metadata } = context.plan.beans[0];
    expect([metadata.isAnnotated(DevOnly), metadata.isAnnotated('Component'), metadata.isAnnotated('Other')]).to.eql([
      true,
      true,
      false,
    ]);
    expect(metadata.getAllAnnotationAttributes('OnStage')).to.eql([{ value: 'dev' }]);
  });

  it('leaves one of two bean methods with one name and exclusive conditions', async () => {
    const on = (day) => Conditional(async ({ environment }) => environment.getProperty('day') === day);
    class Days {
      @Bean({ name: 'plan', type: String }) @on('weekday') work() {
        return 'work';
      }
      @Bean({ name: 'plan', type: String }) @on('weekend') rest() {
        return 'rest';
      }
    }
    expect((await start([Days], { day: 'weekend' })).getBean('plan')).to.equal('rest');
  });

  it('names a condition that throws, with what it guards', async () => {
    class Flaky {
      matches() {
        throw new Error('no network');
      }
    }
    @Conditional(Flaky)
    class Guarded {}
    expect(await failure(start([Guarded]))).to.match(
      /1 problem[^]*Flaky on Guarded \(test\/core\/conditions.test.ts:\d+\) threw: no network/,
    );
  });

  it('refuses an answer that is not a boolean', async () => {
    expect(
      await failure(
        start([
          decorate(
            named('Guarded'),
            Conditional(() => 'yes'),
          ),
        ]),
      ),
    ).to.include('returned string, not a boolean');
  });

  it('refuses a condition on a method that is no bean', async () => {
    class Stray {
      @Profile('dev') helper() {}
    }
    expect(await failure(start([Stray]))).to.include(
      'has a condition on its method helper, which is not a bean method',
    );
  });

  it('combines conditions and conditional decorators', async () => {
    const classes = Object.entries({
      Any: anyOf(never, Profile('dev')),
      AnyOff: anyOf(never, Profile('prod')),
      All: Conditional(allOf(always, Profile('dev'))),
      AllOff: allOf(always, never),
      None: noneOf(never, allOf(always, never)),
      NoneOff: noneOf(never, Profile('dev')),
    }).map(([name, condition]) => decorate(named(name), condition));
    const context = await start(classes, { 'vernal.profiles.active': 'dev' });
    expect(context.getBeanDefinitionNames()).to.eql(['any', 'all', 'none']);
    expect(context.conditionReport.toJSON().negativeMatches.NoneOff.notMatched).to.eql([
      { condition: 'noneOf', message: 'profile dev is active (active: dev)' },
    ]);
  });

  it('lets a hand-written condition wait', async () => {
    const LATE = token('late');
    const waiting = {
      asksAbout: () => [{ type: LATE, expects: 'presence' }],
      matches: ({ registry }) => registry.getBeanNamesForType(LATE).length > 0,
    };
    class Beans {
      @Bean(String) @Conditional(waiting) early() {
        return 'early';
      }
      @Bean(LATE) late() {
        return 'late';
      }
    }
    expect((await start([Beans])).getBeanDefinitionNames()).to.eql(['beans', 'early', 'late']);
  });

  it('does not wait for a registered class that has no conditions, wherever that stands', async () => {
    const waiting = {
      phase: 'REGISTER_BEAN',
      asksAbout: () => [{ type: Service, expects: 'presence' }],
      matches: ({ registry }) => registry.getBeanNamesForType(Service).length > 0,
    };
    const looking = { phase: 'REGISTER_BEAN', matches: ({ registry }) => registry.containsBeanDefinition('waiter') };
    const others = [decorate(named('Waiter'), Conditional(waiting)), decorate(named('Looker'), Conditional(looking))];
    for (const position of [0, 1, 2]) {
      const context = await start(others.toSpliced(position, 0, Service));
      expect(context.getBeanDefinitionNames()).to.have.members(['service', 'waiter', 'looker']);
    }
  });
});
