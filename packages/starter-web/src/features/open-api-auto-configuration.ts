import type swagger from '@fastify/swagger';
import {
  AutoConfiguration,
  ConditionalOnClass,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
} from '@vernal/autoconfigure';
import { ApplicationContext, Bean, Order } from '@vernal/core';
import type { FastifySchema } from 'fastify';
import { peerModules } from '../optional-module.js';
import type { PlannedRoute } from '../routing/routes.js';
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
        const described = new Map<PlannedRoute, [url: string, schema: FastifySchema | undefined]>();
        await app.register(plugin, {
          openapi: { openapi: '3.1.0', info: { title, version } },
          // The plugin describes the routes of other plugins. It misreads too much of what zod gives to describe ours.
          transform({ schema, url, route }) {
            const planned = route.config?.vernal?.route;
            const isHidden = schema?.hide === true || url.startsWith('/actuator/');
            if (planned && !isHidden && !described.has(planned)) described.set(planned, [url, schema]);
            return { url, schema: planned || isHidden ? { hide: true } : schema };
          },
          transformObject(document) {
            const made = ('openapiObject' in document ? document.openapiObject : {}) as Record<string, any>;
            const documenter = new RouteDocumenter([...described.keys()]);
            for (const [planned, [url, schema]] of described) documenter.add(planned, url, schema);
            const { paths, schemas, securitySchemes } = documenter;
            for (const [url, operations] of Object.entries<object>(made.paths ?? {}))
              paths[url] = { ...operations, ...paths[url] };
            const components = {
              securitySchemes,
              ...made.components,
              schemas: { ...schemas.components, ...made.components?.schemas },
            };
            return { ...made, paths, components };
          },
        });
        app.get(path, { schema: { hide: true } }, () => app.swagger());
      },
    };
  }
}
