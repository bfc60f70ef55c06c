import { expect } from 'chai';
import { createServer } from 'node:net';
import { later } from '#support/cleanup';
import { project } from '#support/folders';
import { node } from '#support/processes';
import { dependingOn, main, starter } from '#support/starters';

const run = (files, args = [], options = {}) =>
  node(['main.js', ...args], { cwd: project(files, options.packages), ...options });

/** A bean that keeps the process alive until it is closed. */
const KEEPER = `class Keeper { timer = setInterval(() => {}, 1000); close() { clearInterval(this.timer); console.log('closed'); } }
  core.PreDestroy()(Keeper.prototype, 'close', Object.getOwnPropertyDescriptor(Keeper.prototype, 'close'));
  core.Component()(Keeper); core.Import(Keeper)(App);`;

const component = (name, inject, base = 'Object') =>
  `class ${name} extends ${base} {}\ncore.Component({ inject: () => [${inject}] })(${name}); core.Import(${name})(App);\n`;

describe('bootstrap()', () => {
  for (const signal of ['SIGTERM', 'SIGINT']) {
    it(`closes the context on ${signal}`, async () => {
      const running = run({ 'main.js': main(KEEPER) });
      await running.printed(/Started App/);
      const { status, stdout } = await running.stop(signal);
      expect([status, stdout.match(/closed/g)]).to.deep.equal([0, ['closed']]);
    });
  }

  it('closes the context of a program that has run out of work', async () => {
    const { status, stdout } = await run({ 'main.js': main(KEEPER, 'context.getBean(Keeper).timer.unref();') }).ended;
    expect([status, stdout.match(/closed/g)]).to.deep.equal([0, ['closed']]);
  });

  it("reads the files of the application's root from any working directory", async () => {
    const root = project({
      'application.yaml': 'a: root',
      'dist/main.js': main('', "console.log(context.environment.getProperty('a'));"),
    });
    expect((await node([`${root}/dist/main.js`], { cwd: project() }).ended).stdout).to.match(/^root$/m);
  });

  it('prints the report and where the time went with --debug', async () => {
    const { stdout } = await run({ 'main.js': main(), ...dependingOn('s'), ...starter('s', { A: {} }) }, ['--debug'])
      .ended;
    expect(stdout)
      .to.include('LoggingAutoConfiguration#vernalLogger')
      .and.include('there is no other bean of type Logger');
    expect(stdout).to.match(/Phases:[^]*ms {2}environment[^]*Slowest imports:\n.*s\/A\.js[^]*Slowest beans:\n.*ms/);
  });

  it('leaves the variable DEBUG to others', async () => {
    const { stdout } = await run({ 'main.js': main() }, [], { env: { DEBUG: 'true' } }).ended;
    expect(stdout).to.include('Started').and.not.include('Phases');
  });
});

describe('a failed start', () => {
  const expectFailure = async (running, expected) => {
    const { status, stderr } = await running.ended;
    expect(stderr).to.match(/^The application cannot start: 1 problem\.\n\n.+[^]*\n\n.+\n$/);
    expect(stderr)
      .to.match(expected)
      .and.not.match(/^\s+at /m);
    expect(status).to.equal(1);
  };

  const faults = {
    'broken YAML': [{ 'application.yaml': 'a: 1\nb: [2\n' }, /application\.yaml:\d/],
    'a refused value': [{ 'application.yaml': 'logging:\n  level: loud' }, /logging\.level.*application\.yaml:2/],
    'a missing bean': [
      { 'main.js': main(`class Mailer {}\n${component('Signup', 'Mailer')}`) },
      /Signup \(main\.js:\d+\) needs a Mailer/,
    ],
    'an ambiguous bean': [
      {
        'main.js': main(
          `class Base {}\n${component('A', '', 'Base')}${component('B', '', 'Base')}${component('C', 'Base')}`,
        ),
      },
      /C \(main\.js:9\)[^]*B \(main\.js:7\)[^]*A \(main\.js:5\)/,
    ],
    'a cycle': [{ 'main.js': main(component('A', 'B') + component('B', 'A')) }, /B → A → B/],
    'a broken manifest': [{ 'vernal.manifest.json': '{' }, /vernal\.manifest\.json:1/],
  };
  for (const [fault, [files, expected]] of Object.entries(faults))
    it(`ends with status 1 and one description for ${fault}`, () =>
      expectFailure(run({ 'main.js': main(), ...files }), expected));

  it('leaves nothing open when the port is in use', async () => {
    const taken = await new Promise((resolve) => {
      const server = createServer().listen(0, '127.0.0.1', () => resolve(server));
    });
    later(() => taken.close());
    const { port } = taken.address();
    const running = run({ 'main.js': main(KEEPER) }, [`--server.port=${port}`], { packages: ['@vernal/starter-web'] });
    await expectFailure(running, new RegExp(`Port ${port} on 127.0.0.1 is already in use`));
    expect(running.stdout).to.include('closed');
  });
});

describe('the logger', () => {
  const logging = (statements) => ({ 'main.js': main('', `const log = context.getBean(auto.Logger); ${statements}`) });

  it('writes JSON lines at the level that is set', async () => {
    const { stdout } = await run(logging("log.info('quiet'); log.warn('loud');"), ['--logging.level=WARN']).ended;
    expect(JSON.parse(stdout)).to.include({ level: 40, msg: 'loud' });
  });

  it('can be made readable', async () => {
    expect((await run(logging("log.warn('loud');"), ['--logging.format=pretty']).ended).stdout).to.match(/WARN: loud/);
  });

  it('masks secrets in messages, fields and errors', async () => {
    const statements = `log.warn('key s3cr3t-value'); log.child({ password: 'typed-in' }).warn({ err: new Error('postgres://u:in-url@h/db') });`;
    const { stdout } = await run(logging(statements), ['--logging.level=warn', '--mail.api-key=s3cr3t-value']).ended;
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).to.have.length(2);
    expect(stdout)
      .to.include('******')
      .and.not.match(/s3cr3t|typed-in|in-url/);
  });
});
