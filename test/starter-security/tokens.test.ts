import { RolesAllowed, SecurityContext, TokenIssuer } from '@vernal/starter-security';
import { GetMapping } from '@vernal/starter-web';
import { expect } from 'chai';
import { SignJWT, UnsecuredJWT } from 'jose';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { mock } from 'node:test';
import { chromium } from 'playwright-core';
import { later } from '#support/cleanup';
import { secureRunner } from '#support/security';
import { binary, describeWith, freePort } from '#support/servers';
import { controller, serving } from '#support/web';

const runner = secureRunner.withConfiguration(
  controller(
    {
      me: [
        GetMapping('/me'),
        function () {
          return this.injected[0].principal;
        },
      ],
      admin: [GetMapping('/admin'), () => 'in', RolesAllowed('admin')],
      page: [
        GetMapping('/'),
        function (_, reply) {
          return reply
            .type('text/html')
            .send(`<h1>${this.injected[0].principal.name}</h1><form method=post action=/logout><button>Out`);
        },
      ],
    },
    { inject: [SecurityContext] },
  ),
);
const SECRET = 's'.repeat(32);
const jwt = (settings) => runner.withProperties({ 'vernal.security.jwt': settings });
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const newKey = (kid, modulusLength = 2048) => ({ kid, ...generateKeyPairSync('rsa', { modulusLength }) });
const pemOf = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'pem' });
const claims = (more) => ({ sub: 'ada', aud: 'shop', exp: Date.now() / 1000 + 60, ...more });
const signed = (key, more) =>
  new SignJWT(claims(more)).setProtectedHeader({ alg: 'RS256', kid: key.kid }).sign(key.privateKey);
const withSecret = (secret, more) =>
  new SignJWT(claims(more)).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret));

/** oidc-provider on loopback, with pages of our own, since its own load a font from elsewhere. */
async function issuerWith(key, clients = []) {
  const { default: Provider } = await import('oidc-provider');
  const port = await freePort();
  const issuer = { url: `http://localhost:${port}` };
  let provider;
  issuer.use = ({ kid, privateKey }) => {
    provider = new Provider(issuer.url, {
      clients,
      jwks: { keys: [{ ...privateKey.export({ format: 'jwk' }), kid }] },
      cookies: { keys: [SECRET] },
      claims: { profile: ['roles'] },
      ttl: { Interaction: 60, Session: 60, Grant: 60, AccessToken: 60, IdToken: 60 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, roles: ['admin'] }) }),
      features: {
        devInteractions: { enabled: false },
        rpInitiatedLogout: {
          logoutSource: (page, form) => (page.body = `${form}<button form=op.logoutForm name=logout value=yes>Sure`),
        },
      },
    });
  };
  const answer = async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
    if (request.method === 'GET')
      return response.setHeader('content-type', 'text/html').end('<form method=post><button>Be Ada');
    const grant = new provider.Grant({ accountId: 'ada', clientId: 'shop' });
    grant.addOIDCScope('openid profile email');
    return provider.interactionFinished(request, response, {
      login: { accountId: 'ada' },
      consent: { grantId: await grant.save() },
    });
  };
  const server = createServer((request, response) => void answer(request, response));
  issuer.start = () => once(server.listen(port, '127.0.0.1'), 'listening');
  issuer.stop = () => server.close().closeAllConnections();
  later(issuer.stop);
  issuer.use(key);
  return issuer;
}

describe('a token', () => {
  const [key, other] = [newKey('one'), newKey('two')];

  it('that we have issued gives its principal, and any other gives 401', () =>
    serving(jwt({ secret: SECRET, audience: 'shop', 'roles-claim': 'realm.roles' }), async ({ get }, context) => {
      const issuer = context.getBean(TokenIssuer);
      const token = await issuer.issue({ name: 'ada', roles: ['admin'], claims: { sub: 'eve', plan: 'gold' } });
      expect((await get('/me', bearer(token))).body).to.nested.include({
        name: 'ada',
        'roles[0]': 'admin',
        'claims.plan': 'gold',
      });
      expect(
        (await get('/admin', bearer(await withSecret(SECRET, { realm: { roles: 'user admin' } })))).status,
      ).to.equal(200);
      expect(
        (await get('/admin', bearer(await withSecret(SECRET, { realm: { roles: 'administrator' } })))).status,
      ).to.equal(403);
      const bad = [
        issuer.issue({ name: 'ada' }, { expiresIn: '-1m' }),
        withSecret('t'.repeat(32)),
        ...[{ exp: undefined }, { aud: 'other' }, { sub: undefined }, { sub: 1 }, { pad: 'x'.repeat(10_000) }].map(
          (more) => withSecret(SECRET, more),
        ),
        signed(key),
        new UnsecuredJWT(claims()).encode(),
        'a.b.c',
        '',
      ];
      for (const each of bad) {
        const { status, headers } = await get('/actuator/health', bearer(await each));
        expect([status, headers.get('www-authenticate')]).to.eql([401, 'Bearer error="invalid_token"']);
      }
    }));

  it('that has passed once still expires', () =>
    serving(jwt({ secret: SECRET }), async ({ get }) => {
      const headers = bearer(await withSecret(SECRET));
      expect((await get('/me', headers)).body)
        .to.eql((await get('/me', headers)).body)
        .and.include({ name: 'ada' });
      mock.timers.enable({ apis: ['Date'], now: Date.now() + 600_000 });
      later(() => mock.timers.reset());
      expect((await get('/me', headers)).status).to.equal(401);
    }));

  it('fits a public key only by that key', () =>
    serving(jwt({ 'public-key': pemOf(key) }), async ({ get }) => {
      const tokens = await Promise.all([signed(key), signed(other), withSecret(pemOf(key))]);
      expect(await Promise.all(tokens.map(async (token) => (await get('/me', bearer(token))).status))).to.eql([
        200, 401, 401,
      ]);
    }));

  for (const source of ['issuer-uri', 'jwk-set-uri'])
    it(`follows ${source} through an outage and a rotation`, async () => {
      const issuer = await issuerWith(key);
      await serving(
        jwt({ [source]: issuer.url + (source === 'issuer-uri' ? '' : '/jwks'), audience: 'shop' }),
        async ({ get }) => {
          const statusOf = async (by, iss = issuer.url) => (await get('/me', bearer(await signed(by, { iss })))).status;
          expect(await statusOf(key)).to.equal(503);
          await issuer.start();
          expect([await statusOf(key), await statusOf(other), await statusOf(key, 'https://other.example')]).to.eql([
            200,
            401,
            source === 'issuer-uri' ? 401 : 200,
          ]);
          issuer.use(other);
          expect(await statusOf(other)).to.equal(200);
          issuer.stop();
          expect([await statusOf(other), await statusOf(key)]).to.eql([200, 503]);
        },
      );
    });

  it('needs settings that are neither weak nor contradictory', async () => {
    const faults = {
      '32 bytes': { secret: 'short' },
      'Keep one': { secret: SECRET, 'public-key': pemOf(key) },
      'without an audience': { 'issuer-uri': 'https://issuer.example' },
      'has no TLS': { 'jwk-set-uri': 'http://issuer.example/keys', audience: 'shop' },
      '2048 bits': { 'public-key': pemOf(newKey('weak', 1024)) },
    };
    for (const [cause, settings] of Object.entries(faults))
      expect((await jwt(settings).runFailing()).message).to.include(cause);
  });
});

describeWith(['chromium'], 'a login through an issuer', () => {
  it('takes a browser there and back to one of our own paths, and out again', async () => {
    const port = await freePort();
    const home = `http://127.0.0.1:${port}`;
    const issuer = await issuerWith(newKey('one'), [
      {
        client_id: 'shop',
        client_secret: SECRET,
        redirect_uris: [`${home}/login/callback`],
        post_logout_redirect_uris: [`${home}/`],
      },
    ]);
    await issuer.start();
    const browser = await chromium.launch({ executablePath: binary('chromium') });
    later(() => browser.close());
    const oidc = {
      'issuer-uri': issuer.url,
      'client-id': 'shop',
      'client-secret': SECRET,
      'post-logout-redirect-uri': `${home}/`,
    };
    await serving(runner.withProperties({ 'server.port': port, 'vernal.security.oidc': oidc }), async ({ get }) => {
      expect([(await get('/me')).status, (await get('/login/callback?code=a&state=b')).status]).to.eql([401, 401]);
      const page = await browser.newPage();
      await page.goto(`${home}/admin?tab=2`);
      await page.click('text=Be Ada');
      await page.waitForURL(`${home}/admin?tab=2`);
      expect(await page.textContent('body')).to.equal('in');
      for (const next of [
        '//127.0.0.1:1',
        '/\\127.0.0.1:1',
        '/.//127.0.0.1:1',
        '/\t/127.0.0.1:1',
        'http://127.0.0.1:1',
      ]) {
        await page.goto(`${home}/login?next=${encodeURIComponent(next)}`);
        expect(page.url()).to.equal(`${home}/`);
      }
      for (const button of ['Out', 'Sure']) await page.click(`text=${button}`);
      await page.waitForSelector('text=Be Ada');
      await browser.close();
    });
  });
});
