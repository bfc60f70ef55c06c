import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnWebApplication } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, PlanCheck } from '@vernal/core';
import { checkRoutes } from '../routing/routes.js';
import { checkPort } from './address.js';
import { FastifyWebServer } from './fastify-web-server.js';
import { ServerProperties } from './server-properties.js';
import { WebServer } from './web-server.js';

/** Serves the application's controllers with Fastify. */
@AutoConfiguration({ servesWeb: true })
@ConditionalOnWebApplication()
export class WebServerAutoConfiguration {
  /** @internal */
  @Bean({ type: WebServer, inject: [ServerProperties, ApplicationContext] })
  @ConditionalOnMissingBean()
  @PlanCheck(checkRoutes)
  @PlanCheck(checkPort)
  webServer(properties: ServerProperties, context: ApplicationContext): WebServer {
    return new FastifyWebServer(properties, context);
  }
}
