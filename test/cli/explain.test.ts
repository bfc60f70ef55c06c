import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { application, LIBRARY, vernal } from '#support/command';
import { METADATA, tsc, typeScriptProject } from '#support/compilers';
import { link } from '#support/folders';

const PROD = {
  DATABASE_URL: 'postgres://app:hunter2-db@127.0.0.1:1/app',
  REDIS_URL: 'redis://:hunter2-redis@127.0.0.1:1',
  SESSION_SECRET: 'hunter2-session-0123456789abcdef0123456789',
};

const MAIL = `
class Mailer {}
class Signup { constructor(mailer) {} }
bean(Mailer, core.Component(), auto.ConditionalOnProperty('mail.host'));
bean(Signup, core.Component({ inject: [Mailer] }));`;

describe('vernal check', () => {
  it('passes a sound application without running a constructor or the code after bootstrap()', async () => {
    const root = application(`
      import { writeFileSync } from 'node:fs';
      bean(class Loud { constructor() { writeFileSync('created', ''); } }, core.Component());`);
    const { status, stdout } = await vernal(root, 'check main.js');
    expect(stdout).to.match(/has \d+ beans and no problems/);
    expect(status).to.equal(0);
    expect(existsSync(join(root, 'created'))).to.equal(false);
  });

  it('needs no database or Redis for a profile that uses them', async () => {
    const { status, json } = await vernal(LIBRARY, 'check dist/main.js --profile prod --json', PROD);
    expect(json.runs).to.have.nested.property('[0].profiles').eql(['prod']);
    expect(status).to.equal(0);
  });

  it('lists wiring and configuration problems together, with status 1', async () => {
    const code = `${MAIL} bean(class Pool extends core.ConfigurationProperties('pool', z.object({ size: z.int() })) {});`;
    const root = application(code, { 'application.yaml': 'mail.hots: x\npool:\n  size: many\n' });
    const { status, stdout } = await vernal(root, 'check main.js');
    expect(stdout).to.include('2 problems').and.include('Did you mean mail.host?').and.include('application.yaml:3');
    expect(status).to.equal(1);
    expect((await vernal(root, 'check main.js --mail.host=h --pool.size=2')).status).to.equal(0);
  });

  it('reports a file that cannot be read as a problem, in JSON too', async () => {
    const { status, json } = await vernal(
      application('', { 'application.yaml': 'a: 1\na: 2' }),
      'check main.js --json',
    );
    expect(json.ok).to.equal(false);
    expect(json.runs[0].problems[0].description).to.include('application.yaml:2');
    expect(status).to.equal(1);
  });

  it('warns of a bean that only implements a type that beans are looked up by', async () => {
    const source = `import { Application, bootstrap } from '@vernal/autoconfigure';
      import { ApplicationRunner, Import } from '@vernal/core';
      import { Component } from '@vernal/core';
      @Component() class Seed implements ApplicationRunner { run() {} }
      @Component({ provides: ApplicationRunner }) class Warm implements ApplicationRunner { run() {} }
      @Application() @Import(Seed, Warm) class App {}
      await bootstrap(App);`;
    const root = typeScriptProject({ 'src/main.ts': source }, METADATA);
    expect(await tsc(root)).to.equal('');
    const { warnings } = (await vernal(root, 'check dist/main.js --json')).json.runs[0];
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Seed (src/main.ts:4) implements ApplicationRunner');
  });

  it('tries the profiles of decorators, documents, files and groups with --all-profiles', async () => {
    const root = application(`${MAIL} bean(class Fake {}, core.Component(), core.Profile('demo & !prod'));`, {
      'application.yaml': 'mail.host: h\nvernal.profiles.group.eu: [demo]\n---\nvernal.config.activate.on-profile: qa',
      'application-prod.yaml': 'mail.host: false',
    });
    const { status, json } = await vernal(root, 'check main.js --all-profiles --json');
    const verdicts = json.runs.map(({ profiles, problems }) => `${profiles[0] ?? ''}:${problems.length}`);
    expect(verdicts).to.have.members([':0', 'demo:0', 'eu:0', 'prod:1', 'qa:0']);
    expect(status).to.equal(1);
  });
});

describe('vernal why', () => {
  it('gives the condition of a present bean, its property with file and line, and its users', async () => {
    const { stdout } = await vernal(
      application(MAIL, { 'application.yaml': 'mail:\n  host: h' }),
      'why main.js mailer',
    );
    expect(stdout).to.match(
      /Mailer \(main.js:\d+\) is present[^]*mail.host[^]*application.yaml:2[^]*Used by:\s+Signup/,
    );
  });

  it('says what would bring an absent bean about', async () => {
    const { stdout } = await vernal(application(MAIL), 'why main.js Mailer');
    expect(stdout).to.match(/is absent[^]*mail.host is not set[^]*To get it:\s+Set mail.host/);
  });

  it('says what a default stepped aside for', async () => {
    const { candidates } = (await vernal(LIBRARY, 'why dist/main.js Greeter --profile=quiet --json')).json;
    expect(candidates.map(({ name, isPresent }) => [name, isPresent])).to.eql([
      ['whisperingGreeter', true],
      ['greeter', false],
    ]);
    expect(candidates[1].steppedAsideFor[0]).to.include({ label: 'WhisperingGreeter' });
    expect(candidates[1].steppedAsideFor[0].place).to.match(/^src\/welcome.ts:\d+$/);
  });

  it('explains an auto-configuration that was never imported', async () => {
    const excluded = '--vernal.autoconfigure.exclude=GreetingAutoConfiguration';
    const { stdout } = await vernal(LIBRARY, `why dist/main.js GreetingAutoConfiguration ${excluded}`);
    expect(stdout).to.match(/is absent[^]*vernal.autoconfigure.exclude/);
  });

  it('tells the unimported classes of one module apart', async () => {
    const excluded = '--vernal.autoconfigure.exclude=SqliteAutoConfiguration,ActuatorAutoConfiguration';
    const labels = async (name) =>
      (await vernal(LIBRARY, `why dist/main.js ${name} --json ${excluded}`)).json.candidates.map(({ label }) => label);
    expect(await labels('DataSource')).to.include('SqliteAutoConfiguration');
    expect(await labels('TransactionManager')).not.to.include('SqliteAutoConfiguration');
    expect(await labels('WebServer')).not.to.include('ActuatorAutoConfiguration');
  });

  it('suggests names for an unknown one', async () => {
    const { status, stderr } = await vernal(LIBRARY, 'why dist/main.js DataSorce');
    expect(stderr).to.include('Did you mean dataSource or DataSource?');
    expect(status).to.equal(1);
  });
});

describe('vernal conditions, config and diff', () => {
  it("prints the conditions in the shape of Spring's actuator", async () => {
    const { json } = await vernal(LIBRARY, 'conditions dist/main.js --json --greeting.enabled=false');
    expect(json).to.have.keys('positiveMatches', 'negativeMatches', 'exclusions', 'unconditionalClasses');
    expect(json.negativeMatches.GreetingAutoConfiguration.notMatched[0].message).to.include('greeting.enabled');
  });

  it('gives each property its origin and what it overrode', async () => {
    const root = application('', { 'application.yaml': 'app:\n  size: 1', 'application-big.yaml': 'app.size: 2' });
    const { stdout } = await vernal(root, 'config main.js --profile big', { APP_SIZE: '3' });
    expect(stdout).to.match(
      /app.size = 3 \(.*APP_SIZE\)\n +overrides 2 \(application-big.yaml:1\)\n +overrides 1 \(application.yaml:2\)/,
    );
  });

  it('shows the beans and properties that differ between two profiles', async () => {
    const { beans, properties } = (await vernal(LIBRARY, 'diff dist/main.js quiet prod --json', PROD)).json;
    const changes = beans.map(({ label, isAdded }) => `${isAdded ? '+' : '-'}${label}`);
    expect(changes).to.include.members([
      '-WhisperingGreeter',
      '-SessionAutoConfiguration#memorySessionStore',
      '+RedisSessionAutoConfiguration#redisSessionStore',
    ]);
    expect(changes.join()).not.to.include('Books');
    expect(properties.map(({ key }) => key))
      .to.include('vernal.datasource.url')
      .and.not.include('greeting.template');
  });

  it('warns of a profile that the application does not mention', async () => {
    for (const line of ['diff dist/main.js default quiett', 'check dist/main.js --profile quiett'])
      expect((await vernal(LIBRARY, line)).stderr).to.include('Did you mean quiet?');
  });
});

describe('every command', () => {
  const COMMANDS = ['check', 'why', 'conditions', 'config', 'diff', 'schema', 'report', 'new'];

  it('has help', async () => {
    for (const name of COMMANDS)
      expect((await vernal(LIBRARY, [name, '--help'])).stdout).to.include(`Usage: vernal ${name}`);
  });

  it('masks secrets', async () => {
    const page = join(application(), 'report.html');
    const calls = [
      'config',
      'config --json',
      'conditions',
      'why DataSource',
      'diff default prod',
      `report --out ${page}`,
    ];
    const outputs = [];
    for (const call of calls) {
      const [name, ...rest] = call.split(' ');
      const { status, stdout, stderr } = await vernal(LIBRARY, [name, 'dist/main.js', ...rest, '--profile=prod'], PROD);
      expect(status, stderr).to.equal(0);
      outputs.push(stdout + stderr);
    }
    expect(outputs[0]).to.include('postgres://app:******@');
    expect(outputs.join() + readFileSync(page, 'utf8')).not.to.include('hunter2');
  });

  it('honours NO_COLOR', async () => {
    const root = application();
    expect((await vernal(root, 'check main.js', { FORCE_COLOR: '1' })).stdout).to.include('\u001B[');
    expect((await vernal(root, 'check main.js', { FORCE_COLOR: '1', NO_COLOR: '1' })).stdout).not.to.include('\u001B[');
  });

  it("keeps the application's own output out of its JSON", async () => {
    expect((await vernal(application(`console.log('hello');`), 'check main.js --json')).json.ok).to.equal(true);
  });

  for (const [what, source, extra, message] of [
    ['is missing', undefined, [], 'other.js does not exist'],
    ['never calls bootstrap()', '', [], 'ended without calling bootstrap()'],
    ['runs on without calling it', 'setInterval(() => {}, 1000);', ['--timeout=0.5'], 'did not call bootstrap()'],
    ['throws first', `throw new Error('redis://a:hunter2@b is off');`, [], 'redis://a:******@b is off'],
  ]) {
    it(`says so when ENTRY ${what}`, async () => {
      const root = application('', source === undefined ? {} : { 'other.js': source });
      const { status, stderr } = await vernal(root, ['check', 'other.js', ...extra]);
      expect(stderr).to.include(message).and.not.include('hunter2');
      expect(status).to.equal(1);
    });
  }

  it("runs a TypeScript ENTRY through the application's tsx", async () => {
    const root = application('', { 'other.ts': `const main: string = './main.js'; await import(main);` });
    expect((await vernal(root, 'check other.ts')).stderr).to.include('tsx is not installed');
    link(root, 'tsx');
    expect((await vernal(root, 'check other.ts')).stdout).to.include('no problems');
  });

  it('refuses a wrong command line with status 2', async () => {
    for (const [line, message] of [
      ['chek main.js', 'Did you mean check?'],
      ['check main.js --profiles=prod', 'Did you mean --profile'],
      ['why main.js', 'takes ENTRY NAME'],
    ]) {
      const { status, stderr } = await vernal(LIBRARY, line);
      expect(stderr).to.include(message);
      expect(status).to.equal(2);
    }
  });
});
