import { HealthIndicator } from '@vernal/autoconfigure';
import { Component } from '@vernal/core';
import { GetMapping, PostMapping, RestController, WebServer } from '@vernal/starter-web';
import { expect } from 'chai';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { later } from '#support/cleanup';
import { folder, project } from '#support/folders';
import { visitor } from '#support/http';
import { serve } from '#support/processes';
import { freePort } from '#support/servers';
import { main } from '#support/starters';
import { serving, webRunner } from '#support/web';

@RestController()
class Home {
  @PostMapping('/echo') echo({ body }) {
    return body;
  }
  @GetMapping('/ip') ip({ ip }) {
    return ip;
  }
}

const runner = webRunner.withConfiguration(Home);

describe('the web server', () => {
  it('listens on loopback at PORT, unless server.port is set', async () => {
    const [cwd, port] = [project({ 'main.js': main() }, ['@vernal/starter-web']), await freePort()];
    expect((await serve(['main.js'], { cwd, env: { SERVER_PORT: undefined, PORT: port } })).url).to.equal(
      `http://127.0.0.1:${port}`,
    );
    expect((await serve(['main.js'], { cwd, env: { PORT: port } })).url).not.to.include(port);
  });

  it('logs requests only when asked', async () => {
    const cwd = project({ 'main.js': main() }, ['@vernal/starter-web']);
    for (const isOn of [false, true]) {
      const running = await serve(['main.js', `--server.request-logging=${isOn}`], { cwd });
      await visitor(running.url).get('/actuator/health?token=s3cr3t');
      const { stdout } = await running.stop();
      expect(stdout.includes('/actuator/health')).to.equal(isOn);
      expect(stdout).not.to.include('s3cr3t');
    }
  });

  it('hands out a handler and opens no port when hosted', () =>
    runner.withProperties({ 'vernal.main.web-application-type': 'hosted' }).run(async (context) => {
      const server = context.getBean(WebServer);
      expect(() => server.port).to.throw('hosted');
      const host = createServer(server.handler);
      await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
      later(() => host.close().closeAllConnections());
      expect((await visitor(`http://127.0.0.1:${host.address().port}`).get('/ip')).text).to.equal('127.0.0.1');
    }));

  it('takes a body that its host has read, or says that it is gone', () =>
    runner.withProperties({ 'vernal.main.web-application-type': 'hosted' }).run(async (context) => {
      const kept = {
        parsed: (read) => ({ body: JSON.parse(read) }),
        raw: (read) => ({ body: 'other', rawBody: Buffer.from(read) }),
        gone: () => ({}),
      };
      const host = createServer((request, response) => {
        const { handler } = context.getBean(WebServer);
        void text(request).then((read) => handler(Object.assign(request, kept[request.headers.kept](read)), response));
      });
      await new Promise((resolve) => host.listen(0, '127.0.0.1', resolve));
      later(() => host.close().closeAllConnections());
      const { post } = visitor(`http://127.0.0.1:${host.address().port}`);
      for (const how of ['parsed', 'raw'])
        expect((await post('/echo', '{ "a": "é" }', { kept: how })).body).to.deep.equal({ a: 'é' });
      expect((await post('/echo', {}, { kept: 'gone' })).status).to.equal(500);
    }));

  it("is absent from an application that is not a web one, and steps aside for the user's", async () => {
    await runner
      .withProperties({ 'vernal.main.web-application-type': 'none' })
      .run((context) => expect(context.containsBean(WebServer)).to.equal(false));
    @Component()
    class Own extends WebServer {
      start() {}
      stop() {}
    }
    await runner.withConfiguration(Own).run((context) => expect(context.getBean(WebServer)).to.be.instanceOf(Own));
  });

  it('believes X-Forwarded-For only from a trusted proxy', async () => {
    const ip = (trusted) =>
      serving(
        runner.withProperties({ 'server.trust-proxy': trusted }),
        async ({ get }) => (await get('/ip', { 'x-forwarded-for': '192.0.2.1' })).text,
      );
    expect([await ip('false'), await ip('192.0.2.0/24'), await ip('127.0.0.1'), await ip('true')]).to.deep.equal([
      '127.0.0.1',
      '127.0.0.1',
      '192.0.2.1',
      '192.0.2.1',
    ]);
  });

  it('allows the listed origins', () =>
    serving(runner.withProperties({ 'server.cors.allowed-origins': 'https://a.example' }), async (client) => {
      const allowed = async (origin) =>
        (await client('OPTIONS', '/ip', undefined, { origin, 'access-control-request-method': 'PUT' })).headers.get(
          'access-control-allow-origin',
        );
      expect([await allowed('https://a.example'), await allowed('https://b.example')]).to.deep.equal([
        'https://a.example',
        null,
      ]);
    }));

  it('serves static files, but no dotfiles and nothing above them', async () => {
    const root = folder({
      'public/index.html': 'home',
      'public/.env': 'a',
      'public/.well-known/a': 'proof',
      'public/.well-known/.b': 'b',
      'public/.git/a': 'a',
      'private.txt': 'b',
    });
    await serving(runner.withRoot(root).withProperties({ 'server.static.location': 'public' }), async ({ get }) => {
      expect((await get('/')).text).to.equal('home');
      expect((await get('/.well-known/a')).text).to.equal('proof');
      for (const path of [
        '/.env',
        '/%2eenv',
        '/%252eenv',
        '/.git/a',
        '/.well-known/.b',
        '/.well-known/..%2f.env',
        '/.well-known%2f%2e%2e%2f.git/a',
        '/..%2fprivate.txt',
      ])
        expect((await get(path)).status).to.be.within(400, 404);
    });
    expect(
      (await runner.withRoot(root).withProperties({ 'server.static.location': 'pubic' }).runFailing()).message,
    ).to.include('no such folder');
  });
});

describe('the actuator', () => {
  @Component()
  class DiskHealthIndicator extends HealthIndicator {
    health = () => ({ status: 'UP' });
  }

  it('reports health without details, and is down while an indicator throws or hangs', () =>
    serving(
      runner.withConfiguration(DiskHealthIndicator).withProperties({ 'management.health.timeout': '20ms' }),
      async ({ get }, context) => {
        expect(await get('/actuator/health')).to.deep.include({ status: 200, body: { status: 'UP' } });
        for (const health of [() => Promise.reject(new Error('full')), () => new Promise(() => {})]) {
          context.getBean(HealthIndicator).health = health;
          expect(await get('/actuator/health')).to.deep.include({ status: 503, body: { status: 'DOWN' } });
        }
      },
    ));

  it('shows components when asked', () =>
    serving(
      runner.withConfiguration(DiskHealthIndicator).withProperties({ 'management.health.show-details': true }),
      async ({ get }) => {
        expect((await get('/actuator/health')).body.components).to.deep.equal({ disk: { status: 'UP' } });
      },
    ));

  it('serves only the endpoints that are exposed', async () => {
    const statuses = (properties) =>
      serving(runner.withProperties(properties), ({ get }) =>
        Promise.all(['conditions', 'beans', 'env'].map(async (name) => (await get(`/actuator/${name}`)).status)),
      );
    expect(await statuses({})).to.deep.equal([404, 404, 404]);
    expect(await statuses({ 'management.endpoints.expose': 'beans' })).to.deep.equal([404, 200, 404]);
  });

  it('shows the plan, with secrets masked', () =>
    serving(
      runner.withProperties({
        'management.endpoints.expose': '*',
        'a.password': 'hunter22',
        'a.url': 'x://u:hunter33@h',
      }),
      async ({ get }) => {
        expect((await get('/actuator/env')).text)
          .to.include('a.password')
          .and.not.include('hunter');
        expect((await get('/actuator/conditions')).body.positiveMatches).to.have.property(
          'WebServerAutoConfiguration#webServer',
        );
        expect((await get('/actuator/beans')).body.beans.home).to.include({ type: 'Home', scope: 'singleton' });
      },
    ));
});
