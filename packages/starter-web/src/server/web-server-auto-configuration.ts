import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnWebApplication } from '@vernal/autoconfigure';
import { ApplicationContext, Bean, PlanCheck, PlanSection } from '@vernal/core';
import { describeRoutes } from '../routing/extensions.js';
import { checkRoutes } from '../routing/routes.js';
import { checkPort } from './address.js';
import { FastifyWebServer } from './fastify-web-server.js';
import { checkTls } from './server-options.js';
import { ManagementServerProperties, ServerProperties } from './server-properties.js';
import { WebServer } from './web-server.js';

/** Serves the application's controllers with Fastify. */
@AutoConfiguration({ servesWeb: true })
@ConditionalOnWebApplication()
export class WebServerAutoConfiguration {
  /** @internal */
  @Bean({ type: WebServer, inject: [ServerProperties, ManagementServerProperties, ApplicationContext] })
  @ConditionalOnMissingBean()
  @PlanCheck(checkRoutes)
  @PlanCheck(checkPort)
  @PlanCheck(checkTls)
  @PlanSection('Routes', describeRoutes)
  webServer(
    properties: ServerProperties,
    management: ManagementServerProperties,
    context: ApplicationContext,
  ): WebServer {
    return new FastifyWebServer(properties, management, context);
  }
}
