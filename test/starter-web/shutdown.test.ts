import { Component, PreDestroy } from '@vernal/core';
import { FastifyPlugin, GetMapping, RestController } from '@vernal/starter-web';
import { expect } from 'chai';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { later } from '#support/cleanup';
import { failure } from '#support/contexts';
import { project } from '#support/folders';
import { serve, until } from '#support/processes';
import { main } from '#support/starters';
import { serving, webRunner } from '#support/web';

// More than the kernel's buffers hold.
const LARGE = 32 * 1024 * 1024;

@RestController()
class Home {
  events = [];
  @GetMapping('/ip') ip({ ip }) {
    return ip;
  }
  @GetMapping('/slow') async slow() {
    await new Promise((resolve) => (this.finish = resolve));
    this.events.push('answered');
    return 'done';
  }
  @GetMapping('/large') large() {
    return Buffer.alloc(LARGE);
  }
  @PreDestroy() close() {
    this.events.push('closed');
  }
}

const runner = webRunner.withConfiguration(Home);

/** A bare connection, for tests that decide when each request is sent. `ended` gives its statuses, and any error. */
async function connection(url) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  later(() => socket.destroy());
  const outcomes = [];
  socket.on('data', (data) => outcomes.push(...(String(data).match(/(?<=HTTP\/1\.1 )\d+/g) ?? [])));
  socket.on('error', ({ code }) => outcomes.push(code));
  const ended = new Promise((resolve) => socket.on('close', () => resolve(outcomes)));
  await once(socket, 'connect');
  return { socket, ended, send: (path) => socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`) };
}

const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

describe('shutdown', () => {
  it('answers the request in flight while a keep-alive client stays busy, and then closes the beans', () =>
    serving(runner, async ({ get }, context) => {
      const home = context.getBean(Home);
      const slow = get('/slow');
      await until(() => home.finish);
      const busy = failure(async () => {
        for (;;) await get('/ip');
      });
      const closing = context.close();
      await busy;
      home.finish();
      expect((await slow).text).to.equal('done');
      await closing;
      expect(home.events).to.deep.equal(['answered', 'closed']);
    }));

  it('answers the connections that were still waiting to be accepted', async () => {
    const running = await serve(['main.js'], { cwd: project({ 'main.js': main() }, ['@vernal/starter-web']) });
    running.child.kill('SIGSTOP');
    const waiting = await Promise.all(Array.from({ length: 50 }, () => connection(running.url)));
    for (const { send } of waiting) send('/actuator/health/liveness');
    running.child.kill('SIGTERM');
    expect((await running.stop('SIGCONT')).status).to.equal(0);
    expect(await Promise.all(waiting.map(({ ended }) => ended))).to.deep.equal(waiting.map(() => ['200']));
  });

  it('answers a request that arrives on an idle connection while the process is busy', () =>
    serving(runner, async (_, context, url) => {
      const { socket, send, ended } = await connection(url);
      send('/ip');
      await once(socket, 'data');
      void context.close();
      // The port closes within a few turns.
      for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
      send('/ip');
      block(500);
      expect(await ended).to.deep.equal(['200', '200']);
    }));

  it('does not wait for connections that are idle, or never say anything', () =>
    serving(runner.withProperties({ 'server.shutdown.timeout': '1h' }), async (_, context, url) => {
      const [idle, silent] = [await connection(url), await connection(url)];
      idle.send('/ip');
      await once(idle.socket, 'data');
      await context.close();
      expect([await idle.ended, await silent.ended]).to.deep.equal([['200'], []]);
    }));

  it('sends the whole of an answer to a client that pauses', () =>
    serving(runner, async (_, context, url) => {
      const response = await fetch(`${url}/large`);
      void context.close();
      await sleep(700);
      expect((await response.arrayBuffer()).byteLength).to.equal(LARGE);
    }));

  it('lets a plugin end its streams in preClose, and runs its onClose after the last answer', () => {
    @Component({ inject: [Home] })
    class Events extends FastifyPlugin {
      constructor(readonly home) {
        super();
      }
      register(app) {
        app.get('/events', (_, reply) => void (this.stream = reply.hijack().raw).write('begun, '));
        app.addHook('preClose', async () => void this.stream.end('ended'));
        app.addHook('onClose', async () => void this.home.events.push('plugin closed'));
      }
    }
    const patient = runner.withConfiguration(Events).withProperties({ 'server.shutdown.timeout': '1h' });
    return serving(patient, async ({ get }, context, url) => {
      const [home, slow, events] = [context.getBean(Home), get('/slow'), await fetch(`${url}/events`)];
      await until(() => home.finish);
      const closing = context.close();
      expect(await events.text()).to.equal('begun, ended');
      home.finish();
      await Promise.all([slow, closing]);
      expect(home.events).to.deep.equal(['answered', 'plugin closed', 'closed']);
    });
  });

  it('turns readiness off first', () =>
    serving(runner.withProperties({ 'server.shutdown.delay': '1s' }), async ({ get }, context) => {
      expect((await get('/actuator/health/readiness')).status).to.equal(200);
      void context.close();
      expect((await get('/actuator/health/readiness')).body).to.deep.equal({ status: 'OUT_OF_SERVICE' });
      expect((await get('/actuator/health/liveness')).status).to.equal(200);
    }));

  it('cuts a request off at the timeout', () =>
    serving(runner.withProperties({ 'server.shutdown.timeout': '50ms' }), async ({ get }, context) => {
      const slow = failure(get('/slow'));
      await until(() => context.getBean(Home).finish);
      await context.close();
      expect(await slow).to.equal('fetch failed');
    }));
});
