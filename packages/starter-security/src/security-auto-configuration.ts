import {
  AutoConfiguration,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
  RedisConnection,
} from '@vernal/autoconfigure';
import {
  all,
  ApplicationContext,
  Bean,
  Conditional,
  Environment,
  optional,
  Order,
  PlanCheck,
  PlanSection,
} from '@vernal/core';
import { FastifyPlugin, RouteColumn, RouteCustomizer, SessionValues } from '@vernal/starter-web';
import { AccessControl } from './access/access-control.js';
import { checkRules, describeAccess, describeOtherRoutes } from './access/route-access.js';
import { Authenticator } from './callers/principal.js';
import { SecurityContext } from './callers/security-context.js';
import { checkRateLimits, RateLimits } from './limits/rate-limit.js';
import { LoginController } from './login/login-controller.js';
import { Argon2PasswordEncoder, PasswordEncoder } from './passwords/password-encoder.js';
import { checkSettings, takesTokens } from './settings/checks.js';
import { SecurityProperties } from './settings/security-properties.js';
import { TokenAuthenticator } from './tokens/token-authenticator.js';
import { secretTokenIssuer, TokenIssuer } from './tokens/token-issuer.js';
import { Gate } from './web/gate.js';
import { securityHeaders } from './web/headers.js';

/** Closes every route, and enforces the rules on beans. */
@AutoConfiguration({ after: 'SessionAutoConfiguration' })
export class SecurityAutoConfiguration {
  /** @internal */
  @Bean({ type: SecurityContext, inject: [optional(SessionValues)] })
  securityContext(sessions?: SessionValues): SecurityContext {
    return new SecurityContext(sessions);
  }

  /** @internal */
  @Bean({ type: AccessControl, inject: [SecurityContext, SecurityProperties] })
  @PlanCheck(checkSettings)
  @PlanCheck(checkRules)
  securityAccessControl(context: SecurityContext, { jwt }: SecurityProperties): AccessControl {
    return new AccessControl(context, jwt.scheme);
  }

  /** @internal */
  @Bean({ type: RateLimits, inject: [optional(RedisConnection)] })
  @PlanCheck(checkRateLimits)
  securityRateLimits(redis?: RedisConnection): RateLimits {
    return new RateLimits(redis);
  }

  /** @internal */
  @Bean(PasswordEncoder)
  @ConditionalOnMissingBean()
  argon2PasswordEncoder(): PasswordEncoder {
    return new Argon2PasswordEncoder();
  }

  /** @internal */
  @Bean({ type: TokenAuthenticator, inject: [SecurityProperties, Environment] })
  @Conditional(takesTokens)
  securityTokens({ jwt }: SecurityProperties, environment: Environment): TokenAuthenticator {
    return new TokenAuthenticator(jwt, environment);
  }

  /** @internal */
  @Bean({ type: TokenIssuer, inject: [SecurityProperties] })
  @ConditionalOnProperty('vernal.security.jwt.secret')
  @ConditionalOnMissingBean()
  secretTokenIssuer({ jwt }: SecurityProperties): TokenIssuer {
    return secretTokenIssuer(jwt);
  }

  /** @internal */
  @Bean({ type: LoginController, inject: [SecurityProperties, SecurityContext, SessionValues] })
  @ConditionalOnWebApplication()
  @ConditionalOnProperty('vernal.security.oidc.issuer-uri')
  securityLogin(properties: SecurityProperties, security: SecurityContext, sessions: SessionValues): LoginController {
    return new LoginController(properties, security, sessions);
  }

  /** @internal */
  @Bean({ type: FastifyPlugin, inject: [SecurityProperties] })
  @ConditionalOnWebApplication()
  @ConditionalOnMissingBean({ name: 'securityHeadersPlugin' })
  @Order(-2000)
  securityHeadersPlugin(properties: SecurityProperties): FastifyPlugin {
    return securityHeaders(properties);
  }

  /** @internal */
  @Bean({
    type: Gate,
    provides: RouteCustomizer,
    inject: [
      SecurityProperties,
      ApplicationContext,
      SecurityContext,
      AccessControl,
      RateLimits,
      optional(TokenAuthenticator),
      optional(SessionValues),
      all(Authenticator),
    ],
  })
  @ConditionalOnWebApplication()
  @RouteColumn('Access', describeAccess)
  @PlanSection('Other routes', describeOtherRoutes)
  // After CORS, which answers preflights and lets a browser read a refusal.
  @Order(-900)
  securityGate(
    properties: SecurityProperties,
    context: ApplicationContext,
    security: SecurityContext,
    control: AccessControl,
    limits: RateLimits,
    tokens: TokenAuthenticator | undefined,
    sessions: SessionValues | undefined,
    authenticators: Authenticator[],
  ): Gate {
    return new Gate({ properties, context, security, control, limits, tokens, sessions, authenticators });
  }
}
