import { annotation, Component, PostConstruct, Service } from '@vernal/core';
import {
  AccessDeniedError,
  Authenticator,
  PasswordEncoder,
  PermitAll,
  PreAuthorize,
  RateLimit,
  RolesAllowed,
  SecurityContext,
} from '@vernal/starter-security';
import { GetMapping, HttpError, PostMapping, RequestMapping, RestController, WebServer } from '@vernal/starter-web';
import { expect } from 'chai';
import fc from 'fast-check';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { z } from 'zod';
import { later } from '#support/cleanup';
import { application, built, vernal } from '#support/command';
import { decorate } from '#support/contexts';
import { rawExchange, visitor } from '#support/http';
import { serve } from '#support/processes';
import { ByHeader, secureRunner } from '#support/security';
import { describeWith, NEEDS, redis } from '#support/servers';
import { controller, plugin, serving, webRunner } from '#support/web';

const RULES = {
  anyone: PermitAll,
  'role a': () => RolesAllowed('a'),
  'role a or b': () => RolesAllowed('a', 'b'),
  'a check': () => PreAuthorize(({ name }) => name === 'cy'),
};
const ADMITTED = {
  anyone: [undefined, 'al a', 'bo b', 'cy'],
  'signed in': ['al a', 'bo b', 'cy'],
  'role a': ['al a'],
  'role a or b': ['al a', 'bo b'],
  'a check': ['cy'],
};
const as = (user) => (user ? { 'x-user': user } : {});

describe('what is reachable', () => {
  it('is what the plan says, for any rules, inheritance, plugins and spellings of a path', () => {
    const rule = fc.constantFrom(undefined, ...Object.keys(RULES));
    const shape = fc.record({
      baseClass: rule,
      baseMethod: rule,
      ownClass: rule,
      ownMethod: rule,
      isOverridden: fc.boolean(),
      isPermitted: fc.boolean(),
    });
    const rules = (name) => (name ? [RULES[name]()] : []);
    const define = (type, ...decorators) => {
      const descriptor = { value: () => 'reached', configurable: true, writable: true };
      for (const decorator of decorators) decorator(type.prototype, 'handle', descriptor);
      Object.defineProperty(type.prototype, 'handle', descriptor);
    };
    return fc.assert(
      fc.asyncProperty(fc.array(shape, { minLength: 4, maxLength: 4 }), fc.boolean(), async (shapes, isPluginOpen) => {
        const controllers = shapes.map((each, at) => {
          class Base {}
          class Own extends Base {}
          define(Base, RequestMapping('/x/:id'), ...rules(each.baseMethod));
          if (each.isOverridden) define(Own, ...rules(each.ownMethod));
          decorate(Base, ...rules(each.baseClass));
          return decorate(Own, RestController({ name: `c${at}`, path: `/c${at}` }), ...rules(each.ownClass));
        });
        const expected = shapes.map(
          (each) =>
            (each.isOverridden && each.ownMethod) ||
            each.baseMethod ||
            each.ownClass ||
            each.baseClass ||
            (each.isPermitted ? 'anyone' : 'signed in'),
        );
        const permit = [
          '/open/*',
          ...shapes.flatMap((each, at) => (each.isPermitted ? `/c${at}/*` : [])),
          ...(isPluginOpen ? ['/c4/x/{key}'] : []),
        ];
        const Routes = plugin((app) =>
          app.register(async (inner) => void inner.all('/x/:id', () => 'reached'), { prefix: '/c4' }),
        );
        await serving(
          secureRunner
            .withConfiguration(ByHeader, Routes, ...controllers)
            .withProperties({ 'vernal.security.permit': permit }),
          async (client, context, url) => {
            const { rows } = context.plan.describe().sections.find(({ title }) => title === 'Routes');
            expect(
              rows.filter(({ Method, Path }) => Method === 'PUT' && Path.startsWith('/c')).map(({ Access }) => Access),
            ).to.eql(expected);
            for (const [at, access] of [...expected, isPluginOpen ? 'anyone' : 'signed in'].entries()) {
              for (const user of ADMITTED.anyone)
                for (const method of ['HEAD', 'PUT', 'OPTIONS']) {
                  const { status } = await client(method, `/c${at}/x/1`, undefined, {
                    ...as(user),
                    origin: url,
                    'access-control-request-method': 'PUT',
                  });
                  expect(status).to.equal(ADMITTED[access].includes(user) ? 200 : user ? 403 : 401);
                }
              for (const path of access === 'anyone'
                ? []
                : [
                    `/%63${at}/x/1/`,
                    `/open/../c${at}/x/1`,
                    `//c${at}/x/1`,
                    `/c${at}/x/..%2f..%2fopen%2f`,
                    `/c${at}/x/1?/open/`,
                    `http://a/c${at}/x/1;/open/`,
                  ])
                expect(await rawExchange(url, `GET ${path} HTTP/1.0\r\n\r\n`)).to.not.include('reached');
            }
          },
        );
      }),
      { numRuns: 25 },
    );
  });
});

describe('a request', () => {
  const body = z.object({ owner: z.string() });
  const Pages = controller(
    {
      closed: [PostMapping('/closed', { body }), () => 'in'],
      early: [
        PostMapping('/early', { body }),
        () => 'in',
        PreAuthorize(async (_, { headers }) => headers['x-ok'] === '1'),
      ],
      late: [
        PostMapping('/late', { body }),
        () => 'in',
        PreAuthorize(({ name }, request) => request.body.owner === name),
      ],
      truthy: [GetMapping('/truthy'), () => 'in', PreAuthorize(() => 'yes')],
      broken: [GetMapping('/broken'), () => 'in', PreAuthorize(() => Promise.reject())],
      me: [
        GetMapping('/me'),
        function () {
          return this.injected[0].principal?.name ?? 'nobody';
        },
        PermitAll(),
      ],
      signIn: [
        PostMapping('/in/:name'),
        function ({ params }) {
          this.injected[0].signIn(params);
        },
        PermitAll(),
      ],
      signOut: [
        PostMapping('/out'),
        function () {
          this.injected[0].signOut();
        },
      ],
    },
    { inject: [SecurityContext] },
  );
  const runner = secureRunner.withConfiguration(Pages, ByHeader);

  it('is refused before its body is read, unless a check needs that, and only true lets it in', () =>
    serving(runner, async ({ get, post }) => {
      const refusal = await post('/closed', '{');
      expect([
        refusal.body.status,
        refusal.headers.get('www-authenticate'),
        refusal.headers.get('x-content-type-options'),
      ]).to.eql([401, 'Bearer', 'nosniff']);
      const answers = [
        post('/early', '{', as('al')),
        post('/early', { owner: '' }, { ...as('al'), 'x-ok': '1' }),
        post('/late', { owner: 'bo' }, as('al')),
        post('/late', { owner: 'al' }, as('al')),
        get('/truthy', as('al')),
        get('/broken', as('al')),
        get('/actuator/health'),
        get('/openapi.json'),
      ];
      expect((await Promise.all(answers)).map(({ status }) => status)).to.eql([403, 200, 403, 200, 403, 500, 200, 401]);
      const { paths, components } = (await get('/openapi.json', as('al'))).body;
      expect([paths['/closed'].post.security, paths['/me'].get.security, components.securitySchemes.session.in]).to.eql(
        [[{ session: [] }], [], 'cookie'],
      );
    }));

  it('fails closed when an authenticator does, on an open route too', async () => {
    for (const [authenticate, status] of [
      [() => Promise.reject(), 500],
      [() => ({ name: 'al', roles: 'admin' }), 500],
      [() => Promise.reject(new HttpError(401)), 401],
    ]) {
      const Failing = decorate(
        class Failing extends Authenticator {
          authenticate = authenticate;
        },
        Component(),
      );
      await serving(secureRunner.withConfiguration(Pages, Failing), async ({ get }) =>
        expect((await get('/me')).status).to.equal(status),
      );
    }
  });

  it('keeps a login in a renewed session, which another site cannot use', () =>
    serving(
      runner.withProperties({ 'server.cors.allowed-origins': 'https://friend.example' }),
      async (client, _, url) => {
        expect((await client.get('/me')).setCookie).to.equal(undefined);
        await client.post('/in/al');
        const old = { cookie: client.cookie };
        await client.post('/in/al');
        expect([(await client.get('/me')).text, (await visitor(url).get('/me', old)).text]).to.eql(['al', 'nobody']);
        const from = [
          { origin: url },
          { origin: 'https://friend.example', 'sec-fetch-site': 'cross-site' },
          { origin: 'https://foe.example' },
          { origin: 'null' },
          { 'sec-fetch-site': 'same-site' },
        ];
        expect(
          await Promise.all(from.map(async (headers) => (await client.post('/closed', { owner: '' }, headers)).status)),
        ).to.eql([200, 200, 403, 403, 403]);
        expect(
          (
            await visitor(url)('OPTIONS', '/closed', undefined, {
              origin: 'https://friend.example',
              'access-control-request-method': 'POST',
            })
          ).status,
        ).to.equal(204);
        await client.post('/out');
        expect((await client.get('/me')).text).to.equal('nobody');
      },
    ));

  it('is guarded in hosted mode', () =>
    runner.withProperties({ 'vernal.main.web-application-type': 'hosted' }).run(async (context) => {
      const host = createServer(context.getBean(WebServer).handler).listen(0, '127.0.0.1');
      later(() => host.close().closeAllConnections());
      await once(host, 'listening');
      const { post } = visitor(`http://127.0.0.1:${host.address().port}`);
      expect([
        (await post('/closed', { owner: '' })).status,
        (await post('/closed', { owner: '' }, as('al'))).status,
      ]).to.eql([401, 200]);
    }));
});

describe("a bean's rules", () => {
  @Service()
  @RolesAllowed('clerk')
  class Refunds {
    @PostConstruct() open() {}
    count() {
      return 1;
    }
    @PreAuthorize((principal, order) => order.owner === principal.name) async refund(order) {
      return order;
    }
    @PreAuthorize(async () => false) isAllowed() {
      return false;
    }
  }

  it('throw or reject, as the method would', () =>
    secureRunner.withConfiguration(Refunds).run(async (context) => {
      const [refunds, security] = [context.getBean(Refunds), context.getBean(SecurityContext)];
      expect(() => refunds.count()).to.throw(AccessDeniedError);
      expect(security.runAs({ name: 'al', roles: ['clerk'] }, () => refunds.count())).to.equal(1);
      const outcomes = await Promise.allSettled(
        ['al', 'bo'].map((name) => security.runAs({ name }, () => refunds.refund({ owner: 'al' }))),
      );
      expect(outcomes.map(({ reason }) => reason?.status)).to.eql([undefined, 403]);
      expect(() => security.runAs({ name: 'al' }, () => refunds.isAllowed())).to.throw('declare the method async');
    }));

  it('fail the start where they cannot be enforced', async () => {
    expect((await webRunner.withConfiguration(Refunds).runFailing()).message).to.include('AccessControl');
    const faults = {
      'beside another rule': [GetMapping('/a'), () => {}, PermitAll(), RolesAllowed('a')],
      'closes by a rule': [GetMapping('/b'), () => {}, RolesAllowed('a')],
      'has no principal': [annotation('Scheduled')(), () => {}, RolesAllowed('a')],
      'answers no route': [RateLimit({ max: 1, window: '1s' }), () => {}],
    };
    for (const [cause, route] of Object.entries(faults))
      expect(
        (
          await secureRunner
            .withConfiguration(controller({ route }))
            .withProperties({ 'vernal.security.permit': '/b' })
            .runFailing()
        ).message,
      ).to.include(cause);
  });
});

describe('passwords', () => {
  it('are hashed with argon2id, and bcrypt is still read', () =>
    secureRunner.run(async (context) => {
      const encoder = context.getBean(PasswordEncoder);
      const [hash, old] = [
        await encoder.encode('pässword'),
        '$2a$05$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW',
      ];
      const pairs = [
        ['pässword', hash],
        ['U*U', old],
        ['U*U', `{bcrypt}${old}`],
        ['password', hash],
        ['U*', old],
        ['x', 'x'],
        ['x', '$argon2id$'],
        ['x', '$2a$'],
        ['undefined', undefined],
      ];
      expect(await Promise.all(pairs.map((pair) => encoder.matches(...pair)))).to.eql([
        true,
        true,
        true,
        false,
        false,
        false,
        false,
        false,
        false,
      ]);
      expect([hash, old].map((each) => encoder.needsRehash(each))).to.eql([false, true]);
    }));
});

describeWith(NEEDS.redis, 'a built application', () => {
  it('shows a route that a profile opens, hashes, and limits a rate across processes and without Redis', async () => {
    const cwd = application(
      `import * as web from '@vernal/starter-web';
import * as security from '@vernal/starter-security';
class Pages { constructor(passwords) { this.passwords = passwords; } hash() { return this.passwords.encode('x'); } }
const descriptor = Object.getOwnPropertyDescriptor(Pages.prototype, 'hash');
for (const each of [web.GetMapping('/hash'), security.RateLimit({ max: 4, window: '1m' })]) each(Pages.prototype, 'hash', descriptor);
Object.defineProperty(Pages.prototype, 'hash', descriptor);
bean(Pages, web.RestController({ inject: [security.PasswordEncoder] }));`,
      { 'application-demo.yaml': 'vernal.security.permit: /hash' },
      ['@vernal/starter-web', '@vernal/starter-security', 'ioredis'],
    );
    expect((await vernal(cwd, 'diff main.js default demo')).stdout).to.match(/\/hash.*signed in[^]*\/hash.*anyone/);
    const [out, server] = [await built(cwd), await redis()];
    const [one, two] = await Promise.all(
      [1, 2].map(async () =>
        visitor(
          (
            await serve(['main.js'], {
              cwd: out,
              env: { VERNAL_PROFILES_ACTIVE: 'demo', VERNAL_REDIS_URL: server.url },
            })
          ).url,
        ),
      ),
    );
    for (const client of [one, two, one, two]) expect((await client.get('/hash')).text).to.match(/^\$argon2id/);
    const { status, headers } = await one('HEAD', '/hash');
    expect([status, Number(headers.get('retry-after')) > 30]).to.eql([429, true]);
    await server.stop();
    later(server.start);
    expect([(await two.get('/hash')).status, (await two.get('/hash')).status, (await two.get('/hash')).status]).to.eql([
      200, 200, 429,
    ]);
  });
});
