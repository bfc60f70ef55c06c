export { type Cache, CacheManager, type CacheStatistics } from './declarations/cache.js';
export { Cacheable, type CacheableOptions, CacheEvict, type CacheEvictOptions } from './declarations/decorators.js';

// For `exclude`, `before` and `after`, and for tests with the context runner.
export { CacheAutoConfiguration } from './cache-auto-configuration.js';
