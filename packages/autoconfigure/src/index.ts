export { Application, type ApplicationOptions } from './boot/application.js';
export { bootstrap, type BootstrapOptions } from './boot/bootstrap.js';
export type { Inspection } from './boot/inspection.js';

export {
  type BeanConditionOptions,
  ConditionalOnBean,
  ConditionalOnMissingBean,
  ConditionalOnSingleCandidate,
  type MissingBeanOptions,
  type SearchStrategy,
} from './conditions/on-bean.js';
export { ConditionalOnClass, ConditionalOnMissingClass } from './conditions/on-class.js';
export { ConditionalOnExpression } from './conditions/on-expression.js';
export {
  ConditionalOnCloudPlatform,
  ConditionalOnNode,
  ConditionalOnNotWebApplication,
  ConditionalOnServiceBinding,
  ConditionalOnWebApplication,
  type WebApplicationOptions,
} from './conditions/on-platform.js';
export { ConditionalOnProperty, type PropertyOptions } from './conditions/on-property.js';
export { ConditionalOnResource } from './conditions/on-resource.js';

export { AutoConfiguration, type AutoConfigurationOptions } from './discovery/auto-configuration.js';
export { type Health, HealthIndicator } from './health/health-indicator.js';
export { addLogFields, Logger } from './logging/logger.js';

export type { CloudPlatform } from '@vernal/core';
export { cloudPlatformOf } from './platform/cloud-platform.js';
export { type ServiceBinding, serviceBindingsOf } from './platform/service-bindings.js';
export { type WebApplicationType, webApplicationTypeOf } from './platform/web-application-type.js';
export { RedisConnection, type RedisSettings } from './redis/redis-connection.js';
