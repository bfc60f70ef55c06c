import { ApplicationContext, type PlannedBean } from '@vernal/core';
import {
  type FastifyInstance,
  FastifyPlugin,
  type FastifyReply,
  type FastifyRequest,
  type FastifyRouteOptions,
  foreignRequestTest,
  HttpError,
  type PlannedRoute,
  RouteCustomizer,
  SessionValues,
} from '@vernal/starter-web';
import { AccessControl, type Rule } from '../access/access-control.js';
import { AccessDeniedError } from '../access/access-denied-error.js';
import { type Access, accessOf, rulesOfRoute } from '../access/route-access.js';
import { Authenticator, type Principal, toPrincipal } from '../callers/principal.js';
import { type Caller, PRINCIPAL, SecurityContext } from '../callers/security-context.js';
import { type Limiter, RateLimits } from '../limits/rate-limit.js';
import { SecurityProperties } from '../settings/security-properties.js';
import { TokenAuthenticator } from '../tokens/token-authenticator.js';
import { schemesOf } from './schemes.js';

const CALLER = Symbol('caller');
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

type Carrier = FastifyRequest & { [CALLER]: Caller | null };

interface Policy {
  readonly access: Access;
  readonly limiter: Limiter | undefined;
  readonly route: PlannedRoute | undefined;
}

export interface GateParts {
  readonly properties: SecurityProperties;
  readonly context: ApplicationContext;
  readonly security: SecurityContext;
  readonly control: AccessControl;
  readonly limits: RateLimits;
  readonly authenticators: readonly Authenticator[];
  readonly tokens: TokenAuthenticator | undefined;
  readonly sessions: SessionValues | undefined;
}

/** Decides on every request before its body is read, whoever has added its route. */
export class Gate extends FastifyPlugin implements RouteCustomizer {
  readonly #policies = new WeakMap<object, Map<string, Policy>>();
  readonly #isForeign: (request: FastifyRequest) => boolean;
  /** Async context slows every promise, so an application that never asks for the caller has none for strangers. */
  readonly #isAskedFor: boolean;

  constructor(private readonly parts: GateParts) {
    super();
    const { environment, plan } = parts.context;
    const asks = ({ types }: PlannedBean): boolean => types.includes(SecurityContext) || types.includes(AccessControl);
    this.#isForeign = foreignRequestTest(environment);
    this.#isAskedFor = plan.beans.some(
      (bean) => !asks(bean) && !bean.types.includes(Gate) && bean.dependencies.some(asks),
    );
  }

  register(app: FastifyInstance): void {
    const { tokens, authenticators, security } = this.parts;
    app.decorateRequest(CALLER, null);
    app.addHook('onRequest', (request, reply, done) => {
      const policy = this.#policyOf(request);
      const enter = (principal: Principal | undefined): void => {
        if (principal || this.#isAskedFor)
          security.storage.run(((request as Carrier)[CALLER] = { principal, request }), done);
        else done();
      };
      const { cookie, authorization } = request.headers;
      const isStranger = cookie === undefined && !(tokens && authorization) && authenticators.length === 0;
      if (isStranger && !policy.access && !policy.limiter) return enter(undefined);
      this.#decide(request, policy)
        .then(enter, (error: unknown) => this.#refuse(error, request, reply, done))
        .catch(done);
    });
  }

  customize(route: FastifyRouteOptions): void {
    const { properties, tokens, security } = this.parts;
    const planned = route.config!.vernal!.route;
    route.schema = {
      ...route.schema,
      ...schemesOf(
        properties,
        tokens !== undefined,
        accessOf(planned.method, planned.url, rulesOfRoute(planned), properties.permit),
        this.parts.context.environment,
      ),
    };
    if (!this.#isAskedFor) return;
    const { handler } = route;
    // A hook that calls back from a shared emitter or pool could hand the handler another request's caller.
    route.handler = function (request, reply) {
      return security.storage.run((request as Carrier)[CALLER]!, () => handler.call(this, request, reply));
    };
  }

  #policyOf({ routeOptions: { config }, method }: FastifyRequest): Policy {
    const policies = this.#policies.get(config) ?? this.#policies.set(config, new Map()).get(config)!;
    if (!policies.has(method)) {
      const route = config.vernal?.route;
      // The CORS plugin's route for preflights. A path without a route counts as the route for all paths.
      const isPreflight = config.url === '*' && config.method === 'OPTIONS';
      const access = isPreflight
        ? undefined
        : accessOf(
            route?.method ?? method,
            route?.url ?? config.url ?? '/*',
            route ? rulesOfRoute(route) : [],
            this.parts.properties.permit,
          );
      policies.set(method, { access, route, limiter: route && this.parts.limits.limiterFor(route) });
    }
    return policies.get(method)!;
  }

  async #decide(request: FastifyRequest, { access, limiter, route }: Policy): Promise<Principal | undefined> {
    const { control } = this.parts;
    let principal: Principal | undefined;
    try {
      principal = await this.#identify(request);
    } finally {
      // Wrong credentials count too.
      if (limiter) await limiter(request, principal);
    }
    if (access === undefined) return principal;
    const known = control.admit(principal);
    for (const rule of access) control.admit(known, rule);
    for (const rule of access) if (rule.check) await this.#checkEarly(rule, known, request, route!);
    return known;
  }

  async #identify(request: FastifyRequest): Promise<Principal | undefined> {
    const { tokens, authenticators, sessions } = this.parts;
    let principal: Principal | undefined;
    // The application's own come first, since an API key may travel under the tokens' scheme.
    for (const authenticator of authenticators) {
      const given = await authenticator.authenticate(request);
      if ((principal = given ? toPrincipal(given) : undefined)) break;
    }
    const ofToken = principal ? undefined : tokens?.authenticate(request);
    if (ofToken) return ofToken;
    principal ??= sessions?.get(request, PRINCIPAL) as Principal | undefined;
    const { cookie, upgrade } = request.headers;
    const changes = !SAFE_METHODS.has(request.method) || upgrade?.toLowerCase() === 'websocket';
    if (principal && cookie && changes && this.#isForeign(request))
      throw new AccessDeniedError('This request comes from another site.');
    return principal;
  }

  /** A check that looks at something which is yet to be read or converted is left to the handler's interceptor. */
  async #checkEarly(
    rule: Rule,
    principal: Principal,
    request: FastifyRequest,
    { options }: PlannedRoute,
  ): Promise<void> {
    const { control, security } = this.parts;
    let isTooEarly = false;
    const isReady = (key: string | symbol): boolean =>
      key === 'params' || key === 'query' || key === 'headers'
        ? !options[key]
        : /^(method|url|ip|ips|host|hostname|protocol|id|log)$/.test(String(key));
    const watched = (target: object): object =>
      new Proxy(target, {
        get(_, key) {
          if (target === request && isReady(key)) return Reflect.get(request, key);
          isTooEarly = true;
          throw new Error('The request has not been read yet.');
        },
      });
    try {
      if ((await security.runAs(principal, () => rule.check!(principal, watched(request), watched({})))) !== true)
        throw new AccessDeniedError();
    } catch (error) {
      if (!isTooEarly) throw error;
    }
    if (!isTooEarly) control.passed.set(request, [...(control.passed.get(request) ?? []), rule]);
  }

  #refuse(
    error: unknown,
    { method, url, headers, routeOptions }: FastifyRequest,
    reply: FastifyReply,
    done: (error: Error) => void,
  ): void {
    const { status } = Object(error) as HttpError;
    const isPage =
      method === 'GET' &&
      headers.accept?.includes('text/html') &&
      !headers.authorization &&
      !routeOptions.url?.startsWith('/login');
    if (status === 401 && isPage && this.parts.properties.oidc.issuerUri)
      return void reply.redirect(`/login?next=${encodeURIComponent(url)}`);
    if (status === 401) void reply.header('www-authenticate', this.parts.control.challenge);
    // To Fastify, no error means to go on.
    done(error instanceof Error ? error : new Error('An authenticator or a check has failed.', { cause: error }));
  }
}
