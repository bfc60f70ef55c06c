import { expect } from 'chai';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, project, write } from '#support/folders';
import { visitor } from '#support/http';
import { node, until } from '#support/processes';
import { freePort } from '#support/servers';

const pages = (answer) => `import { Environment, PreDestroy } from '@vernal/core';
import { GetMapping, RestController } from '@vernal/starter-web';
@RestController()
export class Pages {
  constructor(private readonly environment: Environment) {}
  @GetMapping('/') home(): string { return ${answer}; }
  @PreDestroy() close(): void { console.log('closed'); }
}`;

async function develop() {
  const cwd = project(
    {
      'tsconfig.json': {
        compilerOptions: { experimentalDecorators: true, module: 'nodenext', skipLibCheck: true },
        include: ['src'],
      },
      'src/main.ts':
        "import { Application, bootstrap } from '@vernal/autoconfigure';\n@Application() class App {}\nawait bootstrap(App);",
      'src/pages.ts': pages("'one'"),
    },
    ['@vernal/starter-web', 'typescript'],
  );
  const port = await freePort();
  const running = node([join(CHECKOUT, 'packages/cli/bin/vernal.js'), 'dev', 'src/main.ts', `--server.port=${port}`], {
    cwd,
  });
  const answers = (text) =>
    until(
      async () =>
        (
          await visitor(`http://127.0.0.1:${port}`)
            .get('/')
            .catch(() => undefined)
        )?.text === text,
    );
  await answers('one');
  return { cwd, running, answers };
}

describe('vernal dev', () => {
  it('follows code and configuration through errors of every kind, and keeps the schema fresh', async () => {
    const { cwd, running, answers } = await develop();
    write(cwd, { 'src/pages.ts': pages('2') });
    await answers('2');
    await running.printed(/closed[^]*Type errors:\nsrc\/pages.ts\(6,/);

    write(cwd, { 'src/pages.ts': pages('(') });
    await running.printed(/Waiting for a change/);
    write(cwd, { 'src/pages.ts': pages("this.environment.getProperty('a', 'none')") });
    await answers('none');
    write(cwd, { 'config/application.yaml': 'a: three' });
    await answers('three');

    write(cwd, {
      'src/new/shop.ts':
        "import { ConfigurationProperties } from '@vernal/core';\nimport { z } from 'zod';\nexport class Shop extends ConfigurationProperties('shop', z.object({})) {}",
    });
    const schema = join(cwd, 'application.schema.json');
    await until(() => existsSync(schema) && readFileSync(schema, 'utf8').includes('"shop"'));
    expect((await running.stop()).status).to.equal(0);
    await answers(undefined);
  });

  it('leaves no port taken when it is killed', async () => {
    const { running, answers } = await develop();
    await running.stop('SIGKILL');
    await answers(undefined);
  });
});
