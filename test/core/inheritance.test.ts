import {
  annotation,
  Bean,
  Component,
  Configuration,
  Inject,
  intercept,
  InterceptorOrder,
  metadataOf,
  PostConstruct,
  token,
} from '@vernal/core';
import { expect } from 'chai';
import { EventEmitter } from 'node:events';
import { failure, start } from '#support/contexts';

class Log {
  lines = [];
}
class Clock {}
const Logged = (name = 'Logged', options = {}) =>
  intercept(name, Log, (log, proceed, { method }) => (log.lines.push(`${name} ${method}`), proceed()), options);

describe('a subclass', () => {
  @Component({ inject: [Clock] })
  class Base {
    constructor(readonly clock) {}
  }
  const mixin = (Type) =>
    class extends Type {
      constructor(...args) {
        super(...args);
      }
    };

  it("takes its nearest base's dependencies, past mixins and comments", async () => {
    class Middle extends mixin(Base) {}
    class Leaf extends Middle {
      // constructor (other) {}
      text = 'constructor (a, b)';
    }
    expect((await start([Clock, Leaf])).getBean(Leaf).clock).to.be.instanceOf(Clock);
  });

  it('with a constructor of its own is not given what its base takes', async () => {
    class Own extends Base {
      constructor() {
        super('its own');
      }
    }
    expect((await start([Own])).getBean(Own).clock).to.equal('its own');
  });

  it('is refused where the dependencies of its base are unknown', async () => {
    class Plain {
      constructor(readonly clock) {}
    }
    class Leaf extends Plain {}
    expect(await failure(start([Clock, Leaf]))).to.match(/Leaf .* cannot be given parameter 1 \(clock\)/);
  });

  it("of one of Node's classes needs nothing", async () => {
    class Emitter extends EventEmitter {}
    expect((await start([Emitter])).getBean(Emitter)).to.be.instanceOf(EventEmitter);
  });

  it('keeps the decorators of a member that it overrides', async () => {
    class Parent {
      @PostConstruct() async init() {}
    }
    class Child extends Parent {
      @Logged() async init() {}
    }
    expect((await start([Log, Child])).getBean(Log).lines).to.eql(['Logged init']);
  });
});

describe('an interceptor', () => {
  it('on a class covers inherited and overriding methods once, and warns of a field', async () => {
    class Top {
      async inherited() {}
    }
    @Logged()
    class Middle extends Top {
      async overridden() {}
    }
    class Leaf extends Middle {
      field = async () => {};
      async overridden() {
        await super.overridden();
      }
    }
    const warnings = [];
    const context = await start([Log, Leaf], {}, { onWarning: (each) => warnings.push(each) });
    await context.getBean(Leaf).inherited();
    await context.getBean(Leaf).overridden();
    expect(context.getBean(Log).lines).to.eql(['Logged inherited', 'Logged overridden']);
    expect(warnings.join()).to.match(/@Logged\(\) on Leaf .* does not cover field/);
    await new Top().inherited();
  });

  it('gets its own bean, whatever its name', async () => {
    const [A, B] = [token('A'), token('B')];
    const Tagged = (tag) => intercept('Tagged', tag, (value) => value);
    @Configuration()
    class Beans {
      @Bean(A) a() {
        return 'a';
      }
      @Bean(B) b() {
        return 'b';
      }
    }
    class Both {
      @Tagged(A) first() {}
      @Tagged(B) second() {}
    }
    const both = (await start([Beans, Both])).getBean(Both);
    expect([both.first(), both.second()]).to.eql(['a', 'b']);
  });

  it('sees the call, and may change its arguments', async () => {
    const Doubled = annotation(
      'Doubled',
      intercept('Doubled', Log, (log, proceed, { target, method, args, metadata }) => {
        log.lines.push(target, method, metadata.getAnnotationAttributes('Doubled'));
        return proceed(args.map((each) => each * 2));
      }),
    );
    class Sum {
      @Doubled({ why: 'test' }) add(a, b) {
        return a + b;
      }
    }
    const context = await start([Log, Sum]);
    expect(context.getBean(Sum).add(1, 2)).to.equal(6);
    expect(context.getBean(Log).lines).to.eql([context.getBean(Sum), 'add', { why: 'test' }]);
    expect(metadataOf(Sum, 'add').getAnnotationAttributes(Doubled)).to.eql({ why: 'test' });
  });

  it('does not take what a promise hands to proceed for arguments', async () => {
    class Echo {
      @intercept('Later', Log, (_, proceed) => Promise.resolve(['a row']).then(proceed))
      async say(text) {
        return text;
      }
    }
    expect(await (await start([Log, Echo])).getBean(Echo).say('mine')).to.equal('mine');
  });

  it('nests by its stated place, wherever it is written', async () => {
    const at = (name) => Logged(name, { order: InterceptorOrder[name] });
    @at('CACHE')
    class Work {
      @at('TRANSACTION') @at('OBSERVATION') @at('ACCESS') async run() {}
    }
    const context = await start([Log, Work]);
    await context.getBean(Work).run();
    expect(context.getBean(Log).lines).to.eql(['OBSERVATION run', 'ACCESS run', 'CACHE run', 'TRANSACTION run']);
  });

  it("keeps another library's wrapper and metadata", async () => {
    const Marked = (method) => void Reflect.defineMetadata('mark', 1, method);
    const Shouted = (method) =>
      function () {
        return `${method.call(this)}!`;
      };
    const Composed = annotation('Composed', Shouted);
    class Mixed {
      @Logged() @Marked marked() {}
      @Logged('Outer') @Shouted @Logged('Inner') @Composed() say() {
        return 'hi';
      }
    }
    const context = await start([Log, Mixed]);
    expect(Reflect.getMetadata('mark', Mixed.prototype.marked)).to.equal(1);
    expect(context.getBean(Mixed).say()).to.equal('hi!!');
    expect(context.getBean(Log).lines).to.eql(['Outer say', 'Inner say']);
  });
});

describe('a bean method that returns a subclass of its type', () => {
  abstract class Store {}
  class Disk extends Store {
    @Inject(Clock) clock;
  }
  @Configuration()
  class Stores {
    @Bean(Store) store() {
      return new Disk();
    }
  }

  it('has its fields injected', async () => {
    const context = await start([Clock, Stores]);
    expect(context.getBean(Store).clock).to.equal(context.getBean(Clock));
    expect(context.plan.beans).to.be.frozen.and.have.length(3);
  });

  it('names the field that has no bean', async () => {
    expect(await failure(start([Stores]))).to.match(/needs a Clock[^]*its field clock/);
  });
});
