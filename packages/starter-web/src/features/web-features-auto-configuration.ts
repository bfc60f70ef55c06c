import {
  AutoConfiguration,
  ConditionalOnMissingBean,
  ConditionalOnProperty,
  ConditionalOnWebApplication,
} from '@vernal/autoconfigure';
import { Bean, Environment, Order, PlanCheck, type PlanView, type Problem } from '@vernal/core';
import { FastifyPlugin } from '../server/web-server.js';
import { CorsProperties, StaticProperties } from './feature-properties.js';

/** Turns on CORS and static files by property. Each plugin is imported only when it is. */
@AutoConfiguration()
@ConditionalOnWebApplication()
export class WebFeaturesAutoConfiguration {
  /** @internal */
  @Bean({ type: FastifyPlugin, inject: [CorsProperties] })
  @ConditionalOnProperty('server.cors.allowed-origins')
  @ConditionalOnMissingBean({ name: 'corsPlugin' })
  // Ahead of an application's own hooks, which would turn a preflight request away for its lack of credentials.
  @Order(-1000)
  async corsPlugin(cors: CorsProperties): Promise<FastifyPlugin> {
    return FastifyPlugin.of((await import('@fastify/cors')).default, {
      origin: cors.allowedOrigins.includes('*') ? '*' : [...cors.allowedOrigins],
      methods: [...cors.allowedMethods],
      allowedHeaders: cors.allowedHeaders,
      exposedHeaders: cors.exposedHeaders,
      credentials: cors.allowCredentials,
      maxAge: Math.floor(cors.maxAge / 1000),
    });
  }

  /** @internal */
  @Bean({ type: FastifyPlugin, inject: [StaticProperties, Environment] })
  @ConditionalOnProperty('server.static.location')
  @ConditionalOnMissingBean({ name: 'staticFilesPlugin' })
  @PlanCheck(checkStaticFolder)
  async staticFilesPlugin(
    { location, prefix, maxAge }: StaticProperties,
    { resources }: Environment,
  ): Promise<FastifyPlugin> {
    const options = {
      root: resources.resolve(location),
      prefix,
      maxAge,
      dotfiles: 'allow',
      allowedPath: isPublic,
    } as const;
    return FastifyPlugin.of((await import('@fastify/static')).default, options);
  }
}

/** No dotfile is, apart from the folder in which certificate authorities and apps look for their proofs. */
const isPublic = (path: string): boolean => !/(^|[/\\])\./.test(path.replace(/^\/?\.well-known\//, ''));

function checkStaticFolder({ environment }: PlanView): Problem[] {
  const key = 'server.static.location';
  const location = environment.getProperty(key, '');
  if (environment.resources.exists(location)) return [];
  return [
    {
      description: `${key} (${environment.originOf(key)}) is ${location}, but there is no such folder.`,
      action: 'Create it, or correct the property.',
    },
  ];
}
