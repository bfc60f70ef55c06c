import { Component } from '@vernal/core';
import { ExceptionHandler, GetMapping, HttpError, PostMapping, RouteCustomizer } from '@vernal/starter-web';
import { expect } from 'chai';
import fastify from 'fastify';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { later } from '#support/cleanup';
import { CHECKOUT } from '#support/folders';
import { visitor } from '#support/http';
import { controller, plugin, serving, webRunner } from '#support/web';

const staticFiles = createRequire(import.meta.resolve('@vernal/starter-web'))('@fastify/static');
const failing = (more) => Object.assign(new Error('Not for you'), more);

const STYLES = {
  object: () => ({ a: 1 }),
  text: () => 'text',
  zero: () => 0,
  nothing: () => null,
  bytes: () => Buffer.from('bytes'),
  stream: () => Readable.from(['a', 'b']),
  response: () => new Response('web', { status: 202 }),
  // oxlint-disable-next-line unicorn/no-thenable
  thenable: () => ({ then: (resolve) => resolve({ a: 1 }) }),
  promised: async () => ({ a: 1 }),
  promisedNothing: async () => {},
  sends: (_, reply) => void reply.code(201).send({ a: 1 }),
  returnsSend: (_, reply) => reply.send({ a: 1 }),
  returnsReply: (_, reply) => (setTimeout(() => reply.send('late'), 5), reply),
  awaitsSend: async (_, reply) => {
    await reply.send({ a: 1 });
  },
  promisesReply: async (_, reply) => (setTimeout(() => reply.send('late'), 5), reply),
  sendsStream: (_, reply) => void reply.send(Readable.from(['a', 'b'])),
  sendsFile: (_, reply) => void reply.sendFile('LICENSE'),
  downloads: (_, reply) => void reply.download('LICENSE'),
  redirects: (_, reply) => void reply.redirect('/text'),
  hijacks: (_, reply) => void (reply.hijack(), setTimeout(() => reply.raw.end('raw'), 5)),
  writesRaw: (_, { raw }) => void (raw.writeHead(200), setTimeout(() => raw.end('raw'), 5)),
  pipes: (_, { raw }) => void Readable.from(['a', 'b']).pipe(raw),
  notFound: (_, reply) => void reply.callNotFound(),
  throws: () => {
    throw failing({ statusCode: 403 });
  },
  rejects: () => Promise.reject(failing({ statusCode: 429, headers: { 'retry-after': '3' } })),
  returnsError: () => failing(),
  sendsError: (_, reply) => void reply.code(401).send(failing()),
  codeThenThrows: (_, reply) => {
    reply.code(409);
    throw failing();
  },
};

describe('a handler', () => {
  const wrappers = {
    plain: (handler) => handler,
    wrapped:
      (handler) =>
      (...args) =>
        handler(...args),
  };
  const hooks = { 'no hook': () => {}, 'a slow onSend hook': (app) => app.addHook('onSend', () => sleep(2)) };
  const schemas = { 'no schema': {}, 'an async schema': { query: z.object({}).refine(async () => true) } };
  const answerOf = async (url, name) => {
    const { status, headers, text } = await visitor(url).get(`/${name}`);
    return {
      name,
      status,
      retry: headers.get('retry-after'),
      ...(status < 400 && { type: headers.get('content-type'), text }),
    };
  };

  for (const [how, wrap] of Object.entries(wrappers))
    for (const [hook, addHook] of Object.entries(hooks))
      for (const [schema, options] of Object.entries(schemas))
        it(`answers as in bare Fastify: ${how}, with ${hook} and ${schema}`, async () => {
          const setUp = (app) => void (addHook(app), app.register(staticFiles, { root: CHECKOUT, serve: false }));
          const bare = fastify({ forceCloseConnections: true });
          setUp(bare);
          for (const [name, handler] of Object.entries(STYLES)) bare.get(`/${name}`, wrap(handler));
          const bareUrl = await bare.listen({ host: '127.0.0.1', port: 0 });
          later(() => bare.close());
          const Routes = controller(
            Object.fromEntries(
              Object.entries(STYLES).map(([name, handler]) => [name, [GetMapping(`/${name}`, options), wrap(handler)]]),
            ),
          );
          await serving(webRunner.withConfiguration(Routes, plugin(setUp)), async (_, __, url) => {
            for (const name of Object.keys(STYLES))
              expect(await answerOf(url, name)).to.eql(await answerOf(bareUrl, name));
          });
        });
});

describe('a failure', () => {
  const Routes = controller({
    header: [GetMapping('/header'), async (_, reply) => (reply.header('x-name', 'a\nb'), 'text')],
    objects: [GetMapping('/objects'), () => Readable.from([{ a: 1 }])],
    broken: [GetMapping('/broken'), () => Promise.reject(new Error('internal'))],
    sent: [GetMapping('/sent'), (_, reply) => reply.code(404).send(new Error('No such book'))],
    escaped: [GetMapping('/escaped'), (_, reply) => (reply.code(404), Promise.reject(new Error('internal')))],
    members: [
      GetMapping('/members'),
      () =>
        Promise.reject(
          new HttpError(
            422,
            'No',
            { pin: 123_456, apiKey: 'x', more: ['hunter22'], errors: { password: 'too short' } },
            { headers: { 'retry-after': 1 } },
          ),
        ),
    ],
    range: [PostMapping('/range'), () => Promise.reject(new RangeError('Not hunter22'))],
  });
  const runner = webRunner
    .withConfiguration(Routes)
    .withProperties({ 'a.password': 'hunter22', 'b.password': '123456' });
  const BARE = { type: 'about:blank', title: 'Internal Server Error', status: 500 };

  it('while an answer or an error is being sent gives a bare problem', async () => {
    const hooks = [(_, __, ___, done) => setImmediate(() => done()), () => Promise.reject(new Error('internal'))];
    for (const hook of hooks)
      await serving(runner.withConfiguration(plugin((app) => app.addHook('onSend', hook))), async ({ get }) => {
        for (const path of ['/header', '/objects', '/broken']) {
          const { instance: _, ...body } = (await get(path)).body;
          expect(body, path).to.eql(BARE);
        }
      });
  });

  it('shows the message of an error that was sent, and not of one that escaped', () =>
    serving(runner, async ({ get }) => {
      expect((await get('/sent')).body).to.include({ status: 404, detail: 'No such book' });
      expect((await get('/escaped')).body)
        .to.include({ status: 404 })
        .and.not.have.property('detail');
    }));

  it("has its secrets masked, and leaves Fastify's refusals their status", () => {
    @Component()
    class RangeErrors extends ExceptionHandler {
      handle = (error) => (error instanceof RangeError ? { status: 422, detail: error.message } : undefined);
    }
    return serving(
      runner.withConfiguration(RangeErrors).withProperties({ 'server.body-limit': 10 }),
      async ({ get, post }) => {
        const { body, headers } = await get('/members');
        expect(body).to.deep.include({
          pin: '******',
          apiKey: '******',
          more: ['******'],
          errors: { password: 'too short' },
        });
        expect(headers.get('retry-after')).to.equal('1');
        expect((await post('/range')).body).to.include({ status: 422, detail: 'Not ******' });
        expect((await post('/range', { text: 'far too long' })).status).to.equal(413);
      },
    );
  });
});

describe("a route's options", () => {
  it("reach Fastify, with the check between preValidation and preHandler, and pass through customizers and plugins' onRoute", () => {
    const seen = [];
    const note =
      (name) =>
      async ({ query }) =>
        void seen.push([name, query.n]);
    const hooks = Object.fromEntries(
      ['onRequest', 'preValidation', 'preHandler', 'onSend'].map((name) => [name, note(name)]),
    );
    const Routes = controller(
      {
        a: [
          PostMapping('/a', { ...hooks, query: z.object({ n: z.int() }), bodyLimit: 5, config: { mine: 1 } }),
          ({ routeOptions: { config } }) => [config.mine, config.prefix, config.late],
        ],
        one: [GetMapping('/v', { constraints: { version: '1.0.0' } }), () => 'one'],
        two: [GetMapping('/v', { constraints: { version: '2.0.0' } }), () => 'two'],
      },
      '/p',
    );
    @Component()
    class Prefixes extends RouteCustomizer {
      customize(route, metadata) {
        route.config.prefix = `${metadata.getAnnotationAttributes('RestController').path} ${metadata.isAnnotated('PostMapping')}`;
      }
    }
    const watching = Object.assign(
      async (app) => (await sleep(1), void app.addHook('onRoute', (route) => void ((route.config ??= {}).late = true))),
      { [Symbol.for('skip-override')]: true },
    );
    const Unawaited = plugin((app) => void app.register(watching));
    return serving(webRunner.withConfiguration(Routes, Prefixes, Unawaited), async ({ get, post }) => {
      expect((await post('/p/a?n=1')).body).to.eql([1, '/p true', true]);
      expect(seen).to.eql([
        ['onRequest', '1'],
        ['preValidation', '1'],
        ['preHandler', 1],
        ['onSend', 1],
      ]);
      expect((await post('/p/a?n=1', { a: 12 })).status).to.equal(413);
      expect((await get('/p/v', { 'accept-version': '2.x' })).text).to.equal('two');
    });
  });
});
