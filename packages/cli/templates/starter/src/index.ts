export { SampleAutoConfiguration } from './auto-configuration.js';
export { SampleClient } from './client.js';
