// Module loaders other than Node's own, each on an installed application. .ci/run names this file.
import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, folder, write } from '#support/folders';
import { sh } from './shell.ts';

const SOURCES = {
  'application.yaml': 'greeting: Hello\nlogging.level: warn',
  'src/app.ts': `import { Application } from '@vernal/autoconfigure';
@Application() export class App {}`,
  'src/main.ts': `import { bootstrap } from '@vernal/autoconfigure'; import { App } from './app.js';
void bootstrap(App);`,
  'src/hello.ts': `import { Component, Scope, value } from '@vernal/core';
import { GetMapping, RestController } from '@vernal/starter-web';
@Component() @Scope('session') export class Visits { count = 0; }
@RestController({ inject: [Visits, value('\${greeting}')] })
export class Hello {
  constructor(private visits: Visits, private greeting: string) {}
  @GetMapping('/') say() { return this.greeting + ' ' + ++this.visits.count; }
}`,
  'src/ask.ts': `import { bootstrapForTest } from '@vernal/autoconfigure/testing';
import { WebServer } from '@vernal/starter-web';
import { App } from './app.js';
import { Hello } from './hello.js';
export async function ask() {
  const context = await bootstrapForTest(App);
  context.getBean(Hello);
  return (await fetch(context.getBean(WebServer).url)).text().finally(() => context.close());
}`,
  'src/app.test.ts': `import { ask } from './ask.js';
test('serves', async () => expect(await ask()).toBe('Hello 1'), 60_000);`,
  'ask.mjs': `console.log(await (await import('./dist/ask.js')).ask());`,
  'tsconfig.json': {
    compilerOptions: { target: 'es2023', module: 'nodenext', rootDir: 'src', outDir: 'dist', noCheck: true, types: [] },
    exclude: ['**/*.test.ts'],
  },
};

async function application(type) {
  const cwd = folder(SOURCES);
  const names = ['core', 'autoconfigure', 'starter-web'];
  await sh(cwd, `npm pack --ignore-scripts ${names.map((name) => `"${CHECKOUT}packages/${name}"`).join(' ')}`);
  const tarballs = names.map((name) => [
    `@vernal/${name}`,
    `file:./${readdirSync(cwd).find((each) => each.includes(name))}`,
  ]);
  return write(cwd, { 'package.json': { type, dependencies: { ...Object.fromEntries(tarballs), zod: '^4' } } });
}

const build = (cwd) => sh(cwd, `"${CHECKOUT}node_modules/.bin/tsc"`);

describe('an installed application', function () {
  this.timeout(10 * 60_000);

  for (const [type, options] of [
    ['commonjs', ''],
    ['module', '--experimental-vm-modules'],
  ])
    it(`boots under Jest, with the type ${type}`, async () => {
      const cwd = await application(type);
      const [, config] = /^\/\/ jest.config.mjs\n([^]*?)^```/m.exec(
        readFileSync(join(CHECKOUT, 'docs/testing.md'), 'utf8'),
      );
      write(cwd, { 'jest.config.mjs': type === 'module' ? config : config.replace(/.*extensionsToTreatAsEsm.*/, '') });
      await sh(cwd, 'npm install --save-dev jest@30 @swc/core @swc/jest');
      expect(await sh(cwd, `NODE_OPTIONS=${options} npx jest 2>&1`)).to.match(/Tests: +1 passed/);
    });

  it("boots under Yarn's Plug'n'Play", async () => {
    const [cwd, tools] = [await application('module'), folder()];
    await sh(tools, 'npm install @yarnpkg/cli-dist@4');
    const registry = await sh(cwd, 'npm config get registry');
    write(cwd, {
      'yarn.lock': '',
      '.yarnrc.yml': {
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
        enableImmutableInstalls: false,
        enableTelemetry: false,
        globalFolder: tools,
      },
    });
    await build(cwd);
    const yarn = `"${tools}/node_modules/.bin/yarn"`;
    expect(await sh(cwd, `${yarn} install >&2 && test ! -d node_modules && ${yarn} node ask.mjs`)).to.equal('Hello 1');
  });

  it('boots through a link with --preserve-symlinks', async () => {
    const [cwd, elsewhere] = [await application('module'), folder()];
    await sh(cwd, 'npm install');
    await build(cwd);
    expect(
      await sh(elsewhere, `ln -s "${cwd}" link && node --preserve-symlinks --preserve-symlinks-main link/ask.mjs`),
    ).to.equal('Hello 1');
  });
});
