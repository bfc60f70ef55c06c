import {
  ApplicationContext,
  ApplicationRunner,
  Bean,
  BeanPostProcessor,
  Component,
  CustomScope,
  Lazy,
  Lifecycle,
  Order,
  PostConstruct,
  PreDestroy,
  provider,
  ProvidesScope,
  Scope,
} from '@vernal/core';
import { expect } from 'chai';
import { setImmediate as tick } from 'node:timers/promises';
import { failure, start } from '#support/contexts';

describe('the life of beans', () => {
  let events;
  beforeEach(() => (events = []));

  class Journal {
    isOpen = false;
    @PostConstruct() async open() {
      await tick();
      this.isOpen = true;
    }
    @PreDestroy() close() {
      this.isOpen = false;
      events.push('journal closed');
    }
    write(text) {
      events.push(this.isOpen ? text : `LOST ${text}`);
    }
  }

  it('initialises a dependency before its consumer is constructed, and closes it after', async () => {
    @Component({ inject: [Journal] })
    class Writer {
      constructor(private journal) {
        journal.write('hello');
      }
      @PreDestroy() async leave() {
        await tick();
        this.journal.write('bye');
      }
    }
    const context = await start([Writer, Journal]);
    await Promise.all([context.close(), context.close()]);
    expect(events).to.eql(['hello', 'bye', 'journal closed']);
    expect(() => context.getBean(Writer)).to.throw('closed');
  });

  it('closes a bean that came later through a provider after its consumer too', async () => {
    @Lazy()
    class LateJournal extends Journal {}
    @Component({ inject: [provider(Journal)] })
    class Writer {
      constructor(public journal) {}
      @PreDestroy() leave() {
        this.journal.get().write('bye');
      }
    }
    const context = await start([Writer, LateJournal]);
    await context.getBean(Writer).journal.getAsync();
    await context.close();
    expect(events).to.eql(['bye', 'journal closed']);
  });

  it('goes on past a failing hook, and warns', async () => {
    class Clumsy {
      @PreDestroy() drop() {
        throw new Error('dropped');
      }
    }
    await (await start([Journal, Clumsy], {}, { onWarning: (message) => events.push(message) })).close();
    expect(events).to.eql(['Clumsy failed to close: dropped', 'journal closed']);
  });

  it("disposes a bean method's result once, by destroyMethod or symbol", async () => {
    const resource = (name) => ({
      init: () => events.push(`init ${name}`),
      end: () => events.push(`end ${name}`),
      [Symbol.asyncDispose]: async () => events.push(`dispose ${name}`),
    });
    class Beans {
      @Bean({ type: Map, initMethod: 'init', destroyMethod: 'end' }) a() {
        return resource('a');
      }
      @Bean(Set) b() {
        return resource('b');
      }
      @Bean({ type: Array, inject: [Set] }) alias(b) {
        return b;
      }
      @Bean({ type: Date, destroyMethod: '' }) c() {
        return resource('c');
      }
    }
    {
      await using _context = await new ApplicationContext().register(Beans).refresh();
    }
    expect(events).to.eql(['init a', 'dispose b', 'end a']);
  });

  it('closes what a failed start had created, and keeps the cause', async () => {
    const cause = new Error('no disk');
    @Component({ inject: [Journal] })
    class Broken {
      constructor(_journal) {
        throw cause;
      }
    }
    const error = await start([Broken, Journal]).catch((thrown) => thrown);
    expect(error.message).to.match(/Broken \(.*lifecycle.test.ts:\d+\) failed to start: no disk/);
    expect([error.cause, events]).to.eql([cause, ['journal closed']]);
  });

  it('refuses a bean method that returns nothing, and a destroyMethod that is not there', async () => {
    class Empty {
      @Bean(Map) nothing() {}
    }
    class Typo {
      @Bean({ type: Map, destroyMethod: 'clean' }) map() {
        return new Map();
      }
    }
    expect(await failure(start([Empty]))).to.include('returned undefined');
    expect(await failure(start([Typo]))).to.include('its destroyMethod is clean, but it has no such method');
  });

  it('starts by phase, runs runners by @Order, and stops in reverse before closing', async () => {
    const phased = (name, phase) =>
      class extends Lifecycle {
        phase = phase;
        start() {
          events.push(`start ${name}`);
        }
        async stop() {
          events.push(`stop ${name}`);
        }
      };
    class Second extends ApplicationRunner {
      run() {
        events.push('second');
      }
    }
    @Order(1)
    class First extends ApplicationRunner {
      run(args) {
        events.push(`first ${args}`);
      }
    }
    await (await start([Journal, phased('late', 5), Second, First, phased('early', -5)], {}, { args: ['x'] })).close();
    expect(events).to.eql([
      'start early',
      'start late',
      'first x',
      'second',
      'stop late',
      'stop early',
      'journal closed',
    ]);
  });

  it('lets a runner close the context', async () => {
    @Component({ inject: [ApplicationContext] })
    class Job extends ApplicationRunner {
      constructor(private context) {
        super();
      }
      run() {
        return this.context.close();
      }
    }
    await start([Journal, Job]);
    expect(events).to.eql(['journal closed']);
  });

  it('shows each bean to post-processors, which may replace it', async () => {
    class Wrapper extends BeanPostProcessor {
      postProcessBeforeInitialization(bean, name) {
        events.push(`${name} open: ${bean.isOpen}`);
      }
      async postProcessAfterInitialization(bean) {
        return { wrapped: bean };
      }
    }
    const context = await start([Journal, Wrapper]);
    expect(context.getBean(Journal).wrapped.isOpen).to.equal(true);
    await context.close();
    expect(events).to.eql(['journal open: false', 'journal closed']);
  });

  it('refuses a second refresh, and a late register', async () => {
    const context = await start([]);
    expect(await failure(context.refresh())).to.include('once');
    expect(() => context.register(Journal)).to.throw('too late');
  });
});

describe('a custom scope', () => {
  @ProvidesScope('tenant')
  class TenantScope extends CustomScope {
    tenant = 'a';
    instances = new Map();
    get(name, create) {
      const key = `${this.tenant} ${name}`;
      return this.instances.get(key) ?? this.instances.set(key, create()).get(key);
    }
  }

  it('reaches a singleton as a proxy that follows the scope', async () => {
    @Scope('tenant')
    class Counter {
      #count = 0;
      label = 'none';
      next() {
        return ++this.#count;
      }
      get count() {
        return this.#count;
      }
    }
    @Component({ inject: [Counter] })
    class Desk {
      constructor(public counter) {}
    }
    const context = await start([Desk, Counter, TenantScope]);
    const { counter } = context.getBean(Desk);
    counter.label = 'first';
    expect([counter.next(), counter.next(), counter instanceof Counter, JSON.stringify(counter)]).to.eql([
      1,
      2,
      true,
      '{"label":"first"}',
    ]);
    context.getBean(TenantScope).tenant = 'b';
    expect([counter.count, counter.label, (await Promise.resolve(counter)) === counter]).to.eql([0, 'none', true]);
  });

  it('refuses a bean that is initialised asynchronously', async () => {
    @Scope('tenant')
    class Slow {
      @PostConstruct() async load() {}
    }
    expect(await failure(start([Slow, TenantScope]))).to.include('initialised asynchronously');
  });
});
