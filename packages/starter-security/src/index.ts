export { AccessDeniedError } from './access/access-denied-error.js';
export { PermitAll, PreAuthorize, RolesAllowed } from './access/rules.js';
export { Authenticator, type Principal, type PrincipalLike } from './callers/principal.js';
export { SecurityContext } from './callers/security-context.js';
export { RateLimit } from './limits/rate-limit.js';
export { PasswordEncoder } from './passwords/password-encoder.js';
export { TokenIssuer } from './tokens/token-issuer.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { SecurityAutoConfiguration } from './security-auto-configuration.js';
