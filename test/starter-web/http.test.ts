import { DeleteMapping, GetMapping, PostMapping, WebServer } from '@vernal/starter-web';
import { expect } from 'chai';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get as secureGet } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { application, vernal } from '#support/command';
import { folder } from '#support/folders';
import { rawExchange, visitor } from '#support/http';
import { serve, until } from '#support/processes';
import { certificateFolder, describeWith } from '#support/servers';
import { controller, plugin, serving, webRunner } from '#support/web';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const runner = webRunner.withConfiguration(
  controller({
    add: [
      PostMapping('/books', {
        body: z.object({ n: z.int(), age: z.int().optional(), ok: z.boolean().default(false) }),
      }),
      ({ body }) => body,
    ],
    remove: [DeleteMapping('/books/:id', { status: 204 }), () => {}],
    hook: [
      PostMapping('/hook', { rawBody: true, bodyLimit: 100 }),
      ({ rawBody, body }) => [rawBody.toString(), Buffer.isBuffer(body) || body],
    ],
    who: [GetMapping('/who'), ({ ip, protocol }) => [ip, protocol]],
  }),
);

describe('HTTP', () => {
  it('gives 405 with the methods that a path takes, whatever routes catch all paths', async () => {
    for (const properties of [{}, { 'server.cors.allowed-origins': '*', 'server.static.location': folder() }])
      await serving(runner.withProperties(properties), async (client) => {
        const answers = await Promise.all([
          client.get('/books?a=1'),
          client('PUT', '/who', 'x', { 'content-type': 'text/csv' }),
          client.post('/no/where'),
          client.post('/'),
        ]);
        expect(answers.map(({ status, headers }) => [status, headers.get('allow')])).to.eql([
          [405, 'POST'],
          [405, 'GET, HEAD'],
          [404, null],
          [404, null],
        ]);
      });
  });

  it('reads +json types, forms from our own pages, and an empty body that declares JSON', () =>
    serving(runner, async (client) => {
      expect(
        (await client.post('/books', { n: 1 }, { 'content-type': 'application/merge-patch+json; charset=utf-8' })).body
          .n,
      ).to.equal(1);
      expect((await client.post('/books', 'n=1&age=&ok=on', FORM)).body).to.eql({ n: 1, ok: true });
      for (const from of [{ origin: 'https://other.example' }, { 'sec-fetch-site': 'same-site' }])
        expect((await client.post('/books', 'n=1', { ...FORM, ...from })).status).to.equal(403);
      expect([(await client('DELETE', '/books/1', '')).status, (await client.post('/books', '')).status]).to.eql([
        204, 400,
      ]);
    }));

  it("leaves a plugin's parsers in charge", () => {
    const Parsers = plugin((app) =>
      app
        .addContentTypeParser('application/json', (_, __, done) => done(null, { n: 1 }))
        .addContentTypeParser('*', (_, __, done) => done(null, { n: 2 })),
    );
    return serving(runner.withConfiguration(Parsers), async ({ post }) =>
      expect([(await post('/books')).body.n, (await post('/books', 'n=3', FORM)).body.n]).to.eql([1, 2]),
    );
  });

  it('keeps the bytes of a body for a route that asks', () =>
    serving(runner, async ({ post }) => {
      expect((await post('/hook', '{ "é" :1 }')).body).to.eql(['{ "é" :1 }', { é: 1 }]);
      expect((await post('/hook', '<a/>', { 'content-type': 'text/xml' })).body).to.eql(['<a/>', true]);
      expect((await post('/hook', `"${'x'.repeat(100)}"`)).status).to.equal(413);
    }));

  it('answers a request that stalls, or is not HTTP, with a problem', () =>
    serving(
      runner.withProperties({ 'server.request-timeout': '200ms', 'server.keep-alive-timeout': '9s' }),
      async ({ get }, _, url) => {
        const stalled =
          'POST /books HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 9\r\n\r\n{';
        for (const [bytes, status] of [
          [stalled, 408],
          ['GET / HT', 408],
          ['?\r\n\r\n', 400],
        ])
          expect(await rawExchange(url, bytes))
            .to.include(`HTTP/1.1 ${status}`)
            .and.include('application/problem+json');
        expect((await get('/who')).headers.get('keep-alive')).to.equal('timeout=9');
      },
    ));

  it('trusts as many proxies as it is told', async () => {
    for (const [trusted, ip] of [
      ['0', '127.0.0.1'],
      ['1', '10.0.0.3'],
      [2, '10.0.0.2'],
      ['true', '10.0.0.1'],
      ['loopback', '10.0.0.3'],
    ])
      await serving(runner.withProperties({ 'server.trust-proxy': trusted }), async ({ get }) =>
        expect((await get('/who', { 'x-forwarded-for': '10.0.0.1, 10.0.0.2, 10.0.0.3' })).body[0]).to.equal(ip),
      );
  });

  it('moves the actuator to a port of its own', () =>
    serving(
      runner.withProperties({ 'management.server.port': 0, 'management.endpoints.expose': 'env' }),
      async (main, context) => {
        const managed = visitor(context.getBean(WebServer).managementUrl);
        const statuses = (client) =>
          Promise.all(
            ['/actuator/health', '/%61ctuator/env', '/who'].map(async (path) => (await client.get(path)).status),
          );
        expect([await statuses(main), await statuses(managed)]).to.eql([
          [404, 404, 200],
          [200, 200, 404],
        ]);
      },
    ));
});

describeWith(['openssl'], 'HTTPS', () => {
  it('serves with a certificate and its key, as files or as text', () => {
    const certificate = join(certificateFolder(), 'cert.pem');
    const key = readFileSync(certificate.replace('cert.pem', 'key.pem'), 'utf8');
    return serving(runner.withProperties({ 'server.ssl': { certificate, key } }), async (_, __, url) => {
      const [response] = await once(secureGet(`${url}/who`, { ca: readFileSync(certificate) }), 'response');
      expect(await text(response)).to.include('https');
    });
  });

  it('refuses half a pair, or a key of another certificate', async () => {
    const certificate = join(certificateFolder(), 'cert.pem');
    for (const [key, cause] of [
      [undefined, 'needs server.ssl.key'],
      ['none.pem', 'cannot be read'],
      [join(certificateFolder(), 'key.pem'), 'mismatch'],
    ])
      expect((await runner.withProperties({ 'server.ssl': { certificate, key } }).runFailing()).message).to.include(
        cause,
      );
  });
});

describe('an application', () => {
  const cwd = () =>
    application(
      `import * as web from '@vernal/starter-web';
class Pages {
  constructor(logger) { this.logger = logger; }
  async log(request) {
    await null;
    this.logger.info({ req: request, other: request.raw.rawHeaders && { rawHeaders: request.raw.rawHeaders }, pin: 123456, tokens: { a: ['plain-one'] }, n: -5 }, 'mine %j %s', { password: 'plain-two' }, request.query.text);
    if (request.query.crash) setImmediate(() => { throw new Error('It was 123456'); });
  }
}
web.GetMapping('/log')(Pages.prototype, 'log', Object.getOwnPropertyDescriptor(Pages.prototype, 'log'));
bean(Pages, web.RestController({ inject: [auto.Logger] }));`,
      { 'application.yaml': 'a.password: "123456"\nserver.request-logging: true' },
      ['@vernal/starter-web'],
    );

  it("logs with the request's id, and without secrets even in a crash", async () => {
    const running = await serve(['main.js'], { cwd: cwd() });
    await visitor(running.url).get('/log?crash=1', { authorization: 'plain-three', cookie: 'a=plain-four' });
    const { stdout, stderr, status } = await running.ended;
    const lines = stdout.trim().split('\n');
    expect(JSON.parse(lines.find((line) => line.includes('mine')))).to.include({ reqId: 'req-1', n: -5 });
    expect(lines.filter((line) => line.split('reqId').length > 2)).to.eql([]);
    expect(stdout + stderr).to.not.match(/plain-|123456(?!\d)/);
    expect([status, stderr.includes('It was ******')]).to.eql([1, true]);
  });

  it('keeps a line break in a readable log inside its entry', async () => {
    const running = await serve(['main.js', '--logging.format=pretty'], { cwd: cwd() });
    await visitor(running.url).get('/log?text=a%0A[forged]%0D%1B');
    await until(() => running.stdout.includes('mine'));
    expect(running.stdout).to.include('a\\n[forged]\\x0d\\x1b');
  });

  it('lists its routes', async () => {
    const root = cwd();
    expect((await vernal(root, 'routes main.js')).stdout).to.match(/^GET +\/log +Pages#log \(main.js:\d+\)$/m);
    expect((await vernal(root, 'routes main.js --json')).json.routes.at(-1)).to.include({
      method: 'GET',
      path: '/log',
      handler: 'Pages#log',
      file: 'main.js',
    });
  });
});
