import type swagger from '@fastify/swagger';
import {
  AutoConfiguration,
  ConditionalOnClass,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
} from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Order } from '@vernal/core';
import { peerModules } from '../optional-module.js';
import { FastifyPlugin } from '../server/web-server.js';
import { OpenApiProperties } from './feature-properties.js';
import { RouteDocumenter } from './open-api.js';

/** Serves an OpenAPI document made from the routes' schemas, once `@fastify/swagger` is installed. */
@AutoConfiguration()
@ConditionalOnWebApplication()
@ConditionalOnClass('@fastify/swagger')
@ConditionalOnProperty({ name: 'server.openapi.enabled', matchIfMissing: true })
export class OpenApiAutoConfiguration {
  /** @internal */
  @Bean({ type: FastifyPlugin, inject: [OpenApiProperties, ApplicationContext] })
  @ConditionalOnMissingBean({ name: 'openApiPlugin' })
  // It sees only the routes that are added after it.
  @Order(-500)
  async openApiPlugin(
    { path, title, version }: OpenApiProperties,
    context: ApplicationContext,
  ): Promise<FastifyPlugin> {
    const plugin = (await peerModules(context.modules).load('@fastify/swagger')).default as typeof swagger;
    return {
      async register(app) {
        const documenter = new RouteDocumenter();
        await app.register(plugin, {
          openapi: { openapi: '3.1.0', info: { title, version } },
          transform({ schema, url, route }) {
            const options = route.config?.vernal?.options;
            return {
              url,
              schema: url.startsWith('/actuator/') ? { hide: true } : options ? documenter.document(options) : schema,
            };
          },
          transformObject(document) {
            const made = 'openapiObject' in document ? document.openapiObject : {};
            const schemas = { ...documenter.components, ...made.components?.schemas };
            return { ...made, components: { ...made.components, schemas } } as typeof made;
          },
        });
        app.get(path, { schema: { hide: true } }, () => app.swagger());
      },
    };
  }
}
