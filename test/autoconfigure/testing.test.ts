import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnProperty } from '@vernal/autoconfigure';
import { ApplicationContextRunner, bootstrapForTest } from '@vernal/autoconfigure/testing';
import { Bean, Component, Configuration, PreDestroy, Profile } from '@vernal/core';
import { expect } from 'chai';
import { later } from '#support/cleanup';
import { failure, named } from '#support/contexts';
import { project } from '#support/folders';
import { node } from '#support/processes';

class Mailer {}

@AutoConfiguration()
@ConditionalOnProperty('mail.host')
class MailAutoConfiguration {
  @Bean(Mailer) @ConditionalOnMissingBean() mailer() {
    return new Mailer();
  }
}

@Component({ inject: [Mailer] })
class Signup {
  constructor(readonly mailer) {}
}

const runner = new ApplicationContextRunner().withAutoConfiguration(MailAutoConfiguration);

function setVariable(name, value) {
  process.env[name] = value;
  later(() => delete process.env[name]);
}

describe('ApplicationContextRunner', () => {
  it('is not changed by what is derived from it', async () => {
    const hasMailer = (context) => context.containsBean('mailer');
    expect(await runner.withProperties({ 'mail.host': 'a' }).run(hasMailer)).to.equal(true);
    expect(await runner.run(hasMailer)).to.equal(false);
  });

  it('activates profiles', async () => {
    @Component()
    @Profile('dev')
    class Fake extends Mailer {}
    await runner
      .withProfiles('dev')
      .withConfiguration(Fake)
      .run((context) => expect(context.getBean(Mailer)).to.be.instanceOf(Fake));
  });

  it('replaces a bean', async () => {
    const fake = {};
    await runner
      .withProperties({ 'mail.host': 'a' })
      .withConfiguration(Signup)
      .withBean(Mailer, fake)
      .run((context) => expect(context.getBean(Signup).mailer).to.equal(fake));
  });

  it('hands over a failed start, which names the default and what stopped it', async () => {
    const { message } = await runner.withConfiguration(Signup).withProperties({ 'mail.hots': 'a' }).runFailing();
    expect(message).to.include('MailAutoConfiguration#mailer would supply one, but property mail.host is not set.');
    expect(message).to.include('Did you mean mail.host?').and.include('Set mail.host, or define a Mailer bean.');
    expect(await failure(runner.runFailing())).to.include('expected to fail');
  });

  it('closes the context after a test that throws', async () => {
    let isClosed = false;
    @Component()
    class Watched {
      @PreDestroy() close() {
        isClosed = true;
      }
    }
    expect(await failure(runner.withConfiguration(Watched).run(() => Promise.reject(new Error('red'))))).to.equal(
      'red',
    );
    expect(isClosed).to.equal(true);
  });

  it("reads the developer's variables only when asked", async () => {
    setVariable('MAIL_HOST', 'a');
    const hasMailer = (context) => context.containsBean('mailer');
    expect([await runner.run(hasMailer), await runner.withVariables(process.env).run(hasMailer)]).to.deep.equal([
      false,
      true,
    ]);
  });
});

describe('bootstrapForTest()', () => {
  it("takes profiles, properties and beans, and none of the developer's settings", async () => {
    setVariable('D', 'variable');
    const root = project({
      'application.yaml': 'a: file\nb: file\nc: file\nd: file',
      'application-test.yaml': 'b: profile',
      '.env': 'A=dotenv',
    });
    @Configuration({ inject: [Mailer] })
    class App {
      constructor(readonly mailer) {}
    }
    const listeners = process.listenerCount('SIGTERM');
    const context = await bootstrapForTest(App, {
      root,
      profiles: ['test'],
      properties: { c: 'given' },
      beans: [[Mailer, 'fake']],
    });
    later(() => context.close());
    expect(['a', 'b', 'c', 'd'].map((key) => context.environment.getProperty(key))).to.deep.equal([
      'file',
      'profile',
      'given',
      'file',
    ]);
    expect(context.getBean(App).mailer).to.equal('fake');
    expect(process.listenerCount('SIGTERM')).to.equal(listeners);
  });
});

describe('a misspelt option', () => {
  it('gets one warning, wherever a start takes options', async () => {
    const program = `import { bootstrap } from '@vernal/autoconfigure';
import { bootstrapForTest } from '@vernal/autoconfigure/testing';
import { ApplicationContext, loadEnvironment } from '@vernal/core';
await bootstrap(class App {}, { profile: 'prod' });
await bootstrapForTest(class App {}, { bean: [] });
await loadEnvironment({ arg: [] });
new ApplicationContext({ properties: {} });`;
    const { stderr } = await node(['main.js'], { cwd: project({ 'main.js': program }) }).ended;
    expect(stderr.match(/(?<=VernalWarning: ).*?ignores it\. (Did you mean|It takes) \w+/g)).to.deep.equal([
      'bootstrap() has no option profile, and ignores it. Did you mean profiles',
      'bootstrapForTest() has no option bean, and ignores it. Did you mean beans',
      'loadEnvironment() has no option arg, and ignores it. Did you mean args',
      'ApplicationContext has no option properties, and ignores it. It takes environment',
    ]);
  });
});

describe('a replacement', () => {
  it('fails when its class is a second copy, rather than leave the real bean in place', async () => {
    const { message } = await runner.withConfiguration(Mailer).withBean(named('Mailer'), {}).runFailing();
    expect(message).to.include('loaded twice').and.include('Vitest');
  });

  it("may share its name with a starter's type", () => {
    const Logger = named('Logger');
    return runner.withBean(Logger, 'own').run((context) => expect(context.getBean(Logger)).to.equal('own'));
  });
});
