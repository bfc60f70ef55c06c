export { ExceptionHandler, HttpError, type ProblemDetails } from './errors/http-error.js';
export {
  DeleteMapping,
  GetMapping,
  HeadMapping,
  type HttpMethod,
  OptionsMapping,
  PatchMapping,
  PostMapping,
  PutMapping,
  RequestMapping,
  RestController,
  type RouteOptions,
  type RouteRequest,
} from './routing/mappings.js';
export { Endpoint, RouteColumn, RouteCustomizer } from './routing/extensions.js';
export { type PlannedRoute, routesOf } from './routing/routes.js';
export { foreignRequestTest } from './bodies/foreign-requests.js';
export { FastifyPlugin, WebServer } from './server/web-server.js';
export { Session, SessionStore, SessionValues } from './sessions/session.js';
export type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions as FastifyRouteOptions } from 'fastify';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { ActuatorAutoConfiguration } from './actuator/actuator-auto-configuration.js';
export { OpenApiAutoConfiguration } from './features/open-api-auto-configuration.js';
export { WebFeaturesAutoConfiguration } from './features/web-features-auto-configuration.js';
export { WebScopesAutoConfiguration } from './scopes/web-scopes-auto-configuration.js';
export { WebServerAutoConfiguration } from './server/web-server-auto-configuration.js';
export { RedisSessionAutoConfiguration } from './sessions/redis-session-auto-configuration.js';
export { SessionAutoConfiguration } from './sessions/session-auto-configuration.js';
