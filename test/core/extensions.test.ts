import {
  annotation,
  ApplicationContext,
  ApplicationEventPublisher,
  ApplicationReadyEvent,
  ApplicationRunner,
  BeanRegistrar,
  Component,
  Conditional,
  Configuration,
  ContextClosedEvent,
  EventListener,
  Import,
  ImportSelector,
  Lazy,
  Order,
  PlanSection,
  PostConstruct,
  PreDestroy,
} from '@vernal/core';
import { ConditionalOnMissingBean } from '@vernal/autoconfigure';
import { expect } from 'chai';
import { AsyncLocalStorage } from 'node:async_hooks';
import { z } from 'zod';
import { decorate, failure, named, start } from '#support/contexts';

const importing = (...imports) => decorate(named('App'), Configuration(), Import(...imports));

class Client {
  constructor(
    readonly url,
    readonly clock,
  ) {}
}
class Clock {}

describe('a registrar', () => {
  class Clients extends BeanRegistrar {
    register(beans, environment) {
      for (const [name, url] of Object.entries(environment.bind('clients', z.record(z.string(), z.url()))))
        beans.add(name, { type: Client, inject: [Clock], create: (clock) => new Client(url, clock) });
    }
  }

  it('adds beans that are wired, and that defaults step aside for', async () => {
    const Default = decorate(named('Default', Client), Component({ inject: [] }), ConditionalOnMissingBean(Client));
    const context = await start([Default, Clock, importing(Clients)], { clients: { a: 'http://a', b: 'http://b' } });
    expect([...context.getBeansOfType(Client)].map(([name, { url }]) => [name, url])).to.eql([
      ['a', 'http://a'],
      ['b', 'http://b'],
    ]);
    expect(context.getBean('a').clock).to.be.instanceOf(Clock);
  });

  it('has its faults reported with the others, each with its place', async () => {
    class Throws extends BeanRegistrar {
      register() {
        throw new Error('oops');
      }
    }
    class Malformed extends BeanRegistrar {
      register(beans) {
        beans.add('x', { create: () => 1 });
      }
    }
    class Selects extends ImportSelector {
      selectImports() {
        return ['Clock'];
      }
    }
    const message = await failure(start([importing(Throws, Malformed, Selects, Clients)], { 'clients.a': 'http://a' }));
    for (const name of ['Throws', 'Malformed', 'Selects'])
      expect(message).to.match(new RegExp(`${name} \\(test/core/extensions.test.ts:\\d+\\)`));
    expect(message).to.include('4 problems').and.include('needs a Clock');
  });
});

describe('a selector', () => {
  it('chooses classes from the annotation of its importer', async () => {
    class Features extends ImportSelector {
      selectImports({ environment }, metadata) {
        return environment.getProperty(metadata.getAnnotationAttributes('EnableClock').value, false) ? [Clock] : [];
      }
    }
    const App = decorate(named('App'), annotation('EnableClock', Import(Features))('clock'));
    expect((await start([App], { clock: true })).containsBean(Clock)).to.equal(true);
    expect((await start([App])).containsBean(Clock)).to.equal(false);
  });
});

describe('a condition', () => {
  it("follows Spring's getOrder() and getConfigurationPhase()", async () => {
    const asked = [];
    const at = (order) => ({
      getOrder: () => order,
      getConfigurationPhase: () => 'REGISTER_BEAN',
      matches: () => asked.push(order) > 0,
    });
    await start([decorate(named('Guarded'), Conditional(at(2), at(1)))]);
    expect(asked).to.eql([1, 2]);
  });
});

describe("a starter's section", () => {
  it('lists the annotated methods of all beans, with secrets masked', async () => {
    const Nightly = annotation('Nightly');
    @PlanSection('Nightly', (plan) =>
      plan
        .annotatedMethods(Nightly)
        .map(({ bean, method }) => ({ Method: `${bean.name}.${method}`, Note: 'hunter2!' })),
    )
    class Tasks {
      @Nightly() tidy() {}
    }
    const { sections } = (await start([Tasks], { password: 'hunter2!' })).plan.describe();
    expect(sections).to.eql([{ title: 'Nightly', rows: [{ Method: 'tasks.tidy', Note: '******' }] }]);
  });
});

describe('events', () => {
  class Placed {}
  class Rushed extends Placed {}

  it("reach listeners by order, in the publisher's context, until one throws", async () => {
    const [log, storage] = [[], new AsyncLocalStorage()];
    @Lazy()
    class Listeners {
      @EventListener(Placed) last() {
        log.push('last');
      }
      @EventListener(Rushed) @Order(2) refuse() {
        throw new Error('too fast');
      }
      @EventListener(Placed) @Order(1) async first() {
        log.push(await Promise.resolve(), storage.getStore());
      }
    }
    const publisher = (await start([Listeners])).getBean(ApplicationEventPublisher);
    await storage.run('caller', () => publisher.publishEvent(new Placed()));
    expect(await failure(publisher.publishEvent(new Rushed()))).to.equal('too fast');
    storage.disable();
    expect(log.filter(Boolean)).to.eql(['caller', 'last']);
  });

  it('reach a method once, however many of its decorators fit', async () => {
    const heard = [];
    class Twice {
      @EventListener(Placed) @EventListener(Rushed) hear(event) {
        heard.push(event);
      }
    }
    await (await start([Twice])).getBean(ApplicationEventPublisher).publishEvent(new Rushed());
    expect(heard).to.have.length(1);
  });

  it("wait until all beans exist, and frame the application's life", async () => {
    const log = [];
    @Component({ inject: [ApplicationEventPublisher] })
    class Early {
      constructor(readonly events) {}
      @PostConstruct() async init() {
        await this.events.publishEvent(new Placed());
      }
    }
    class Late extends ApplicationRunner {
      @PostConstruct() init() {
        log.push('init');
      }
      @EventListener(Placed, ApplicationReadyEvent, ContextClosedEvent) hear(event) {
        log.push(event.constructor.name);
      }
      run() {
        log.push('run');
      }
      @PreDestroy() close() {
        log.push('close');
      }
    }
    await (await start([Early, Late])).close();
    expect(log).to.eql(['init', 'Placed', 'run', 'ApplicationReadyEvent', 'ContextClosedEvent', 'close']);
  });

  it("go on to a parent's listeners, apart from the child's own life", async () => {
    const log = [];
    class Hears {
      @EventListener(Placed, ContextClosedEvent) hear(event) {
        log.push(event.constructor.name);
      }
    }
    const child = await new ApplicationContext({ parent: await start([Hears]) }).refresh();
    await child.publishEvent(new Placed());
    await child.close();
    expect(log).to.eql(['Placed']);
  });

  it('name a malformed listener with its place', async () => {
    class Vague {
      @EventListener(undefined) hear() {}
    }
    expect(await failure(start([Vague]))).to.match(
      /listener Vague#hear \(test\/core\/extensions.test.ts:\d+\) does not name the class/,
    );
  });
});
