// The library example in real processes, while they or their servers are stopped.
import { expect } from 'chai';
import { CHECKOUT, folder } from '#support/folders';
import { steadyClient, visitor } from '#support/http';
import { serve, until } from '#support/processes';
import { describeWith, mariadb, NEEDS, postgres, redis } from '#support/servers';

const library = (env) => serve([`${CHECKOUT}/examples/library/dist/main.js`], { cwd: folder(), env });
const storedIds = async ({ url }) => (await visitor(url).get('/books')).body.map(({ id }) => id);
const health = async ({ url }) => (await visitor(url).get('/actuator/health')).body.status;

/** Eight clients that post books, and with `usesBasket` put them in a basket, until stopped or refused. */
function writers({ url }, { usesBasket = false, clientOf = visitor } = {}) {
  const load = { acknowledged: [], statuses: new Set(), errors: new Set(), isOn: true };
  const write = async (client) => {
    while (load.isOn) {
      const { status, body } = await client.post('/books', { title: 't', author: 'a' });
      load.statuses.add(status);
      if (status === 201) load.acknowledged.push(body.id);
      if (usesBasket) load.statuses.add((await client.post('/basket', { bookId: 'b' })).status);
    }
  };
  load.ended = Promise.all(
    Array.from({ length: 8 }, () =>
      write(clientOf(url)).catch((error) => load.errors.add((error.cause ?? error).code)),
    ),
  );
  load.progress = (count = load.acknowledged.length + 50) => until(() => load.acknowledged.length >= count);
  return load;
}

async function survivesRestart(server, instance, usesBasket) {
  const load = writers(instance, { usesBasket });
  await load.progress();
  await server.stop();
  await until(async () => (await health(instance)) === 'DOWN');
  await server.start();
  await until(async () => (await health(instance)) === 'UP');
  await load.progress();
  load.isOn = false;
  await load.ended;
  expect([...load.errors]).to.deep.equal([]);
  expect(await storedIds(instance)).to.include.members(load.acknowledged);
  expect((await visitor(instance.url).post('/basket', { bookId: 'a' })).body).to.deep.equal(['a']);
  expect((await instance.stop()).status).to.equal(0);
}

describeWith([...NEEDS.postgres, ...NEEDS.redis], 'instances on PostgreSQL and Redis', () => {
  const production = async () => ({
    VERNAL_PROFILES_ACTIVE: 'prod',
    DATABASE_URL: await (await postgres()).newDatabase(),
    REDIS_URL: (await redis()).url,
    SESSION_SECRET: 's'.repeat(32),
  });

  it('migrate once, and share a basket', async () => {
    const env = await production();
    const instances = await Promise.all([library(env), library(env)]);
    expect(instances.flatMap(({ stdout }) => stdout.match(/Applied the migration/g) ?? [])).to.have.length(2);
    const ada = visitor(instances[0].url);
    await ada.get('/basket');
    const ids = Array.from({ length: 20 }, (_, index) => `book${index}`);
    await Promise.all(ids.map((bookId, index) => ada.post(`${instances[index % 2].url}/basket`, { bookId })));
    expect((await ada.get(`${instances[1].url}/basket`)).body).to.have.members(ids);
  });

  for (const [name, server] of Object.entries({ PostgreSQL: postgres, Redis: redis }))
    it(`outlive a restart of ${name} under load, with every acknowledged write`, async () =>
      survivesRestart(await server(), await library(await production()), true));
});

describeWith(NEEDS.mariadb, 'an instance on MariaDB', () => {
  it('outlives a restart under load, with every acknowledged write', async () => {
    const server = await mariadb();
    await survivesRestart(server, await library({ DATABASE_URL: await server.newDatabase() }), false);
  });
});

describe('an instance on a SQLite file', () => {
  const stoppedUnderLoad = async (signal) => {
    const env = { DATABASE_URL: `sqlite:${folder()}/library.db` };
    const instance = await library(env);
    const load = writers(instance, { clientOf: steadyClient });
    await load.progress();
    const { status } = await instance.stop(signal);
    await load.ended;
    return { status, load, stored: await storedIds(await library(env)) };
  };

  it('drops no accepted request on SIGTERM', async () => {
    const { status, load, stored } = await stoppedUnderLoad('SIGTERM');
    expect([status, [...load.statuses], [...load.errors]]).to.deep.equal([0, [201], ['ECONNREFUSED']]);
    expect(stored).to.have.members(load.acknowledged);
  });

  it('has every acknowledged write after SIGKILL', async () => {
    const { load, stored } = await stoppedUnderLoad('SIGKILL');
    expect(stored).to.include.members(load.acknowledged);
  });
});
