export { Greeter } from './greeter.js';
export { GreetingAutoConfiguration } from './greeting-auto-configuration.js';
