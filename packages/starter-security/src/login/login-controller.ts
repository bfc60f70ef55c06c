import {
  type FastifyReply,
  type FastifyRequest,
  GetMapping,
  HttpError,
  PostMapping,
  RestController,
  SessionValues,
} from '@vernal/starter-web';
import type { JWTVerifyGetKey } from 'jose';
import type { Configuration as Client } from 'openid-client';
import { AccessDeniedError } from '../access/access-denied-error.js';
import { PermitAll } from '../access/rules.js';
import { type Principal, principalOf } from '../callers/principal.js';
import { SecurityContext } from '../callers/security-context.js';
import { SecurityProperties } from '../settings/security-properties.js';
import { discover, onFirstUse, remoteKeys, unreachable } from '../tokens/issuer.js';

const [PENDING, ID_TOKEN] = ['pending logins', 'id token'];
/** Several tabs may be logging in at once. */
const MOST_PENDING = 5;

interface Pending {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly next: string;
}

/** One of our own paths, or else the root. Browsers read `//host` and `/\host` as another site. */
function ownPath(given: unknown): string {
  const base = 'http://own.invalid';
  const url =
    typeof given === 'string' && given.startsWith('/') && given.length <= 2000 && URL.canParse(given, base)
      ? new URL(given, base)
      : undefined;
  return url?.origin === base && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}

/** Logs in through an OpenID issuer, with PKCE, state and nonce. */
@RestController()
@PermitAll()
export class LoginController {
  readonly #client: () => Promise<Client>;
  readonly #keys: () => Promise<JWTVerifyGetKey>;

  constructor(
    private readonly properties: SecurityProperties,
    private readonly security: SecurityContext,
    private readonly sessions: SessionValues,
  ) {
    const { issuerUri, clientId, clientSecret } = properties.oidc;
    this.#client = onFirstUse(() => discover(issuerUri!, clientId!, clientSecret));
    this.#keys = onFirstUse(async () => remoteKeys((await this.#client()).serverMetadata().jwks_uri!));
  }

  @GetMapping('/login', { status: 302, tags: ['Login'] })
  async startLogin(
    request: FastifyRequest<{ Querystring: { next?: unknown } }>,
    reply: FastifyReply,
  ): Promise<unknown> {
    const [oidc, client] = [await import('openid-client'), await this.#client()];
    const login = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      verifier: oidc.randomPKCECodeVerifier(),
      next: ownPath(request.query.next),
    };
    this.sessions.set(request, PENDING, [...this.#pending(request), login].slice(-MOST_PENDING));
    const url = oidc.buildAuthorizationUrl(client, {
      redirect_uri: this.#callbackUri(request),
      scope: [...new Set(['openid', ...this.properties.oidc.scopes.flatMap((each) => each.split(' '))])].join(' '),
      state: login.state,
      nonce: login.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(login.verifier),
      code_challenge_method: 'S256',
    });
    return reply.header('cache-control', 'no-store').redirect(url.href);
  }

  @GetMapping('/login/callback', { status: 302, tags: ['Login'] })
  async finishLogin(
    request: FastifyRequest<{ Querystring: { state?: unknown } }>,
    reply: FastifyReply,
  ): Promise<unknown> {
    const login = this.#pending(request).find(({ state }) => state === request.query.state);
    if (login === undefined)
      throw new AccessDeniedError('This login was not begun here, or is over. Try again.', 'Bearer');
    this.sessions.set(
      request,
      PENDING,
      this.#pending(request).filter(({ state }) => state !== login.state),
    );
    const { principal, idToken } = await this.#redeem(request, login).catch(
      (error: Error & { code?: string; cause?: { status?: number } }) => {
        if (error instanceof HttpError) throw error;
        if (error.message === 'fetch failed' || error.code === 'OAUTH_TIMEOUT' || Number(error.cause?.status) >= 500)
          throw unreachable(error);
        request.log.warn(`A login failed: ${error.message} (${(error as { error?: string }).error ?? error.code})`);
        throw new AccessDeniedError('The login has failed.', 'Bearer');
      },
    );
    this.security.signIn(principal);
    this.sessions.set(request, ID_TOKEN, idToken);
    return reply.header('cache-control', 'no-store').redirect(login.next);
  }

  /** The session ends even while the issuer is away. */
  @PostMapping('/logout', { status: 303, tags: ['Login'] })
  async logOut(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const idToken = this.sessions.get(request, ID_TOKEN) as string | undefined;
    this.security.signOut();
    const client = idToken === undefined ? undefined : await this.#client().catch(() => undefined);
    if (!client?.serverMetadata().end_session_endpoint) return reply.redirect('/', 303);
    const back = this.properties.oidc.postLogoutRedirectUri;
    const { buildEndSessionUrl } = await import('openid-client');
    return reply.redirect(
      buildEndSessionUrl(client, { id_token_hint: idToken!, ...(back && { post_logout_redirect_uri: back }) }).href,
      303,
    );
  }

  async #redeem(
    request: FastifyRequest,
    { state, nonce, verifier }: Pending,
  ): Promise<{ principal: Principal; idToken: string }> {
    const [oidc, { compactVerify }, client] = [
      await import('openid-client'),
      await import('jose'),
      await this.#client(),
    ];
    const url = Object.assign(new URL(this.#callbackUri(request)), { search: request.url.replace(/^[^?]*/, '') });
    const tokens = await oidc.authorizationCodeGrant(client, url, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    });
    // openid-client leaves the signature to TLS.
    await compactVerify(tokens.id_token!, await this.#keys());
    const claims = tokens.claims()!;
    const more = client.serverMetadata().userinfo_endpoint
      ? await oidc.fetchUserInfo(client, tokens.access_token, claims.sub)
      : {};
    return {
      principal: principalOf({ ...more, ...claims }, this.properties.jwt.rolesClaim),
      idToken: tokens.id_token!,
    };
  }

  #pending(request: FastifyRequest): Pending[] {
    return (this.sessions.get(request, PENDING) as Pending[] | undefined) ?? [];
  }

  #callbackUri({ protocol, host }: FastifyRequest): string {
    return this.properties.oidc.redirectUri ?? `${protocol}://${host}/login/callback`;
  }
}
