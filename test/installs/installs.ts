// These need a registry and some minutes, so `npm test` leaves them out and .ci/run names them.
import { expect } from 'chai';
import { cpSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { later } from '#support/cleanup';
import { CHECKOUT, folder, write } from '#support/folders';
import { visitor } from '#support/http';
import { launch, serve, until } from '#support/processes';
import { freePort, postgres, redis } from '#support/servers';
import { PNPM } from '../../scripts/pnpm.js';
import { env, sh } from './shell.ts';

const PACKAGES = readdirSync(join(CHECKOUT, 'packages'));
const LEAST = ['core', 'autoconfigure', 'starter-web', 'cli'];

/** Runs a script that serves, in a process group of its own as under a terminal. */
async function script(cwd, name) {
  const port = await freePort();
  const running = launch('npm', ['run', name], { cwd, env: { ...env, SERVER_PORT: port }, detached: true });
  const interrupt = () => (running.isOver || process.kill(-Number(running.child.pid), 'SIGINT'), running.ended);
  later(interrupt);
  await running.printed(/Started App/);
  return { client: visitor(`http://127.0.0.1:${port}`), interrupt };
}

const HELLO = `import { bootstrap } from '@vernal/autoconfigure';
import { Configuration } from '@vernal/core';
import '@vernal/starter-web';
class App {}
Configuration()(App);
await bootstrap(App, { properties: { 'management.endpoints.expose': 'beans' } });`;

const FAKING_TEST = `import { bootstrapForTest } from '@vernal/autoconfigure/testing';
import { WebServer } from '@vernal/starter-web';
import { expect, test } from 'vitest';
import { App } from './src/app.js';
import { Notes, NotesProperties } from './src/notes.js';
test('uses the scanned beans, and a fake', async () => {
  const context = await bootstrapForTest(App, {
    properties: { 'vernal.datasource.url': 'sqlite::memory:' },
    beans: [[NotesProperties, { pageSize: 1 }]],
  });
  for (const text of ['a', 'b']) await context.getBean(Notes).add({ body: { text } });
  expect(await (await fetch(context.getBean(WebServer).url + '/notes')).json()).toMatchObject([{ text: 'a' }]);
  await context.close();
});`;

/** Sets Vitest up as the manual says. Version 4 is the last for Node 20. */
async function expectVitestToPass(cwd) {
  const [config] = /^export default .*$/m.exec(readFileSync(join(CHECKOUT, 'docs/testing.md'), 'utf8'));
  write(cwd, { 'vitest.config.js': config, 'faking.test.js': FAKING_TEST });
  expect(await sh(cwd, 'npm install --save-dev vitest@4.1.12 && NO_COLOR=1 npx vitest run faking')).to.match(
    /Tests +1 passed/,
  );
}

async function expectToServe(cwd) {
  expect(realpathSync(join(cwd, 'node_modules/@vernal/core'))).not.to.include(CHECKOUT);
  const { url } = await serve(['main.js'], { cwd });
  expect((await visitor(url).get('/actuator/beans')).body.beans).to.include.keys('app', 'webServer');
  expect(await sh(cwd, 'node_modules/.bin/vernal check main.js')).to.include('no problems');
  await sh(cwd, 'node_modules/.bin/vernal build main.js && rm -rf node_modules');
  expect((await visitor((await serve(['build/main.js'], { cwd })).url).get('/actuator/health')).status).to.equal(200);
}

describe('installing', function () {
  this.timeout(20 * 60_000);

  it('makes an application and a starter that work with npm alone', async () => {
    const root = folder();
    const [shop, starter] = [join(root, 'shop'), join(root, 'sms-starter')];
    await sh(root, `npm --prefix "${CHECKOUT}" run new -- shop`);
    await sh(shop, 'npm install && npm test && npm run build');
    expect(await sh(shop, `grep -rlF "${CHECKOUT}" . --include=package*.json || true`)).to.equal('');

    const started = await script(shop, 'start');
    expect((await started.client.post('/notes', { text: 'Hello' })).status).to.equal(201);
    expect((await started.client.get('/notes')).body[0].text).to.equal('Hello');
    await started.interrupt();
    await sh(shop, 'npm install pg ioredis');
    write(shop, {
      'application-prod.yaml': 'vernal: { datasource.url: "${DATABASE_URL}", redis.url: "${REDIS_URL}" }',
    });
    const moved = folder();
    await sh(shop, `npm run build && mv build "${moved}"`);
    const prod = {
      VERNAL_PROFILES_ACTIVE: 'prod',
      DATABASE_URL: await (await postgres()).newDatabase(),
      REDIS_URL: (await redis()).url,
    };
    for (const [variables, parts] of [
      [{}, ['db']],
      [prod, ['db', 'redis']],
    ]) {
      const { get, post } = visitor(
        (await serve(['build/main.js', '--management.health.show-details=true'], { cwd: moved, env: variables })).url,
      );
      expect((await post('/notes', { text: 'Hello' })).status).to.equal(201);
      expect((await get('/actuator/health')).body.components).to.have.keys(parts);
    }
    await expectVitestToPass(shop);

    await sh(shop, 'npx vernal new ../sms-starter --starter');
    await sh(starter, 'npm install && npm test');
    await sh(shop, 'npm install ../sms-starter && npm run build');
    expect(await sh(shop, 'npx vernal why dist/main.js SmsClient')).to.match(/smsClient .* is present/);
    expect(JSON.parse(readFileSync(join(shop, 'application.schema.json'), 'utf8')).properties).to.have.property('sms');

    const { client } = await script(shop, 'dev');
    const notes = readFileSync(join(shop, 'src/notes.ts'), 'utf8');
    write(shop, { 'src/notes.ts': notes.replace(`notes: '/notes'`, `notes: 'changed'`) });
    await until(async () => (await client.get('/').catch(() => undefined))?.body.notes === 'changed');
  });

  it('takes the tarballs with pnpm', async () => {
    const cwd = folder({ 'package.json': { type: 'module' }, 'main.js': HELLO });
    const sources = LEAST.map((name) => `"${CHECKOUT}packages/${name}"`);
    await sh(cwd, `npm pack --ignore-scripts ${sources.join(' ')} && npx --yes ${PNPM} add ./*.tgz zod`);
    await expectToServe(cwd);
  });

  it('takes a git URL with pnpm', async () => {
    const repository = folder();
    for (const file of (await sh(CHECKOUT, 'git ls-files --cached --others --exclude-standard')).split('\n'))
      cpSync(join(CHECKOUT, file), join(repository, file));
    await sh(
      repository,
      'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm All',
    );
    const commit = await sh(repository, 'git rev-parse HEAD');

    const names = LEAST;
    const url = `git+file://${repository}`;
    const allowBuilds = Object.fromEntries(
      names.map((name) => [`@vernal/${name}@${url}#${commit}&path:packages/${name}`, true]),
    );
    const cwd = folder({
      'package.json': { type: 'module' },
      'pnpm-workspace.yaml': { allowBuilds },
      'main.js': HELLO,
    });
    await sh(cwd, `npx --yes ${PNPM} add zod ${names.map((name) => `'${url}#path:packages/${name}'`).join(' ')}`);
    await expectToServe(cwd);
  });

  for (const name of PACKAGES) {
    it(`packs @vernal/${name} as publint and attw want it`, async () => {
      const [cwd, tools] = [folder(), join(CHECKOUT, 'node_modules/.bin')];
      await sh(cwd, `npm pack --ignore-scripts "${CHECKOUT}packages/${name}"`);
      await sh(cwd, `"${tools}/publint" run --strict *.tgz && "${tools}/attw" --profile esm-only *.tgz`);
    });
  }
});
