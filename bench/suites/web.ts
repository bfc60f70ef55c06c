import { deepEqual, equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { interleave, printComparison, type Samples } from '../harness/compare.ts';
import { type Server, withServer, wrk } from '../harness/processes.ts';

const [WARM_UP_SECONDS, LOAD_SECONDS] = [3, 3];
const STARTERS = 200;

async function checkAnswer({ url }: Server): Promise<void> {
  deepEqual(await (await fetch(`${url}/books/7`)).json(), { id: '7', title: 'Emma' });
}

export const started =
  (name: string, env?: Record<string, string>) => (): Promise<{ milliseconds: number; megabytes: number }> =>
    withServer(`web/${name}/main.js`, { env }, async (server) => {
      const megabytes = server.peakMegabytes();
      await checkAnswer(server);
      return { milliseconds: server.startMilliseconds, megabytes };
    });

/** The same application as a bundle: by `vernal build`, or for a peer by rolldown, as one ES module. */
function addBundles(): void {
  const run = (...args: string[]): unknown => execFileSync('npx', args, { stdio: ['ignore', 'ignore', 'inherit'] });
  run('vernal', 'build', 'web/vernal/main.js', '--out', 'web/vernal-bundle');
  for (const name of ['fastify', 'nest'])
    run(
      'rolldown',
      `web/${name}/main.js`,
      '--platform=node',
      `--dir=web/${name}-bundle`,
      '--keep-names',
      '--logLevel=silent',
    );
}

export async function start(): Promise<void> {
  addBundles();
  await addCrowdedApplication();
  const crowded = `Vernal with ${STARTERS} starters`;
  const samples = await interleave(31, {
    'Vernal, bundled': started('vernal-bundle'),
    Vernal: started('vernal'),
    NestJS: started('nest'),
    'NestJS, bundled': started('nest-bundle'),
    'bare Fastify': started('fastify'),
    'bare Fastify, bundled': started('fastify-bundle'),
    [crowded]: started('crowded'),
  });
  const { [crowded]: withStarters, ...times } = pick(samples, 'milliseconds');
  const { Vernal, NestJS, 'Vernal, bundled': bundled } = times;
  printComparison('Process start to listening', 'ms', times, { of: 'bare Fastify', atMost: 0.9 });
  printComparison(
    'The bundle against NestJS',
    'ms',
    { 'Vernal, bundled': bundled!, NestJS: NestJS! },
    { of: 'NestJS', atMost: 1 / 3 },
  );
  printComparison('Without the bundle', 'ms', { Vernal: Vernal!, NestJS: NestJS! }, { of: 'NestJS', atMost: 0.6 });
  printComparison('Memory once it listens', 'MB', pick(samples, 'megabytes'), { of: 'bare Fastify', atMost: 1.1 });
  printComparison(
    'Installed starters whose onClass fails',
    'ms',
    { [crowded]: withStarters!, Vernal: Vernal! },
    { of: 'Vernal', atMost: 1.1 },
  );
}

/** The same application with many starters, each of which asks for another missing module. */
async function addCrowdedApplication(): Promise<void> {
  cpSync('web/vernal', 'web/crowded', { recursive: true });
  const dependencies: Record<string, string> = { '@vernal/starter-web': '*' };
  for (let index = 0; index < STARTERS; index++) {
    const name = `starter-${index}`;
    const write = (file: string, data: object): void =>
      writeFileSync(`node_modules/${name}/${file}`, JSON.stringify(data));
    const peerDependencies = { '@vernal/core': '*', '@vernal/autoconfigure': '*', [`absent-${index}`]: '*' };
    const entry = { module: './index.js', export: `Absent${index}AutoConfiguration`, onClass: [`absent-${index}`] };
    mkdirSync(`node_modules/${name}`, { recursive: true });
    write('package.json', { name, version: '1.0.0', type: 'module', peerDependencies });
    write('vernal.manifest.json', { manifestVersion: 1, autoConfigurations: [entry] });
    dependencies[name] = '*';
  }
  writeFileSync('web/crowded/package.json', JSON.stringify({ type: 'module', dependencies }));

  await withServer('web/crowded/main.js', { env: { MANAGEMENT_ENDPOINTS_EXPOSE: 'conditions' } }, async ({ url }) => {
    const { negativeMatches } = (await (await fetch(`${url}/actuator/conditions`)).json()) as Record<string, object>;
    equal(Object.keys(negativeMatches!).filter((name) => name.startsWith('Absent')).length, STARTERS);
  });
}

export async function rateOf(url: string, ...options: string[]): Promise<number> {
  await wrk(url, WARM_UP_SECONDS, ...options);
  return wrk(url, LOAD_SECONDS, ...options);
}

interface Load {
  readonly rate: number;
  readonly megabytes: number;
}

export const underLoad = (name: string, env?: Record<string, string>) => (): Promise<Load> =>
  withServer(`web/${name}/main.js`, { env, isPinned: true }, async (server) => {
    const rate = await rateOf(`${server.url}/books/7`);
    await checkAnswer(server);
    return { rate, megabytes: server.peakMegabytes() };
  });

export function pick<Figure extends string>(samples: Samples<Record<Figure, number>>, figure: Figure): Samples {
  return Object.fromEntries(Object.entries(samples).map(([name, loads]) => [name, loads.map((load) => load[figure])]));
}

export async function requests(): Promise<void> {
  const samples = await interleave(21, {
    Vernal: underLoad('vernal'),
    NestJS: underLoad('nest'),
    'bare Fastify': underLoad('fastify'),
  });
  printComparison('Requests a second', '/s', pick(samples, 'rate'), { of: 'bare Fastify', atLeast: 0.95 });
  printComparison('Peak memory under that load', 'MB', pick(samples, 'megabytes'), { of: 'NestJS', atMost: 0.65 });
}

export async function scoped(): Promise<void> {
  const env = { SCOPED: '1' };
  const samples = await interleave(6, {
    Vernal: underLoad('vernal', env),
    NestJS: underLoad('nest', env),
    'Fastify with AsyncLocalStorage': underLoad('fastify', env),
  });
  const title = 'with the last service request-scoped';
  printComparison(`Requests a second, ${title}`, '/s', pick(samples, 'rate'), { of: 'NestJS', atLeast: 4 });
  printComparison(`Peak memory, ${title}`, 'MB', pick(samples, 'megabytes'), { of: 'NestJS', atMost: 0.65 });
}

/** A copy of the Vernal application with more of the programs' folders in it, and more starters. Gives its name. */
export function variant(name: string, folders: readonly string[], starters: readonly string[] = []): string {
  for (const folder of ['vernal', ...folders]) cpSync(`web/${folder}`, `web/with-${name}`, { recursive: true });
  const dependencies = Object.fromEntries(['web', ...starters].map((each) => [`@vernal/starter-${each}`, '*']));
  writeFileSync(`web/with-${name}/package.json`, JSON.stringify({ type: 'module', dependencies }));
  return `with-${name}`;
}

export const searching = (name: string, env?: Record<string, string>) => (): Promise<number> =>
  withServer(`web/${name}/main.js`, { env: { SEARCH: '1', ...env }, isPinned: true }, async ({ url }) => {
    const answer = await fetch(`${url}/search`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"text":"a","limit":20}',
    });
    deepEqual(((await answer.json()) as object[]).at(-1), {
      id: 19,
      title: 'Book 19',
      author: 'Jane Austen',
      year: 1815,
      available: true,
    });
    return rateOf(`${url}/search`, '-s', 'web/search.lua');
  });

export async function validated(): Promise<void> {
  const name = variant('search', ['validated']);
  for (const [title, env, atLeast] of [
    ['', {}, 0.95],
    [', with request logging', { SERVER_REQUEST_LOGGING: 'true' }, 0.9],
  ] as const) {
    const samples = await interleave(9, { Vernal: searching(name, env), 'bare Fastify': searching('fastify', env) });
    printComparison(`Requests a second with schemas${title}`, '/s', samples, { of: 'bare Fastify', atLeast });
  }
}
