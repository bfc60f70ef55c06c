import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnProperty } from '@vernal/autoconfigure';
import { Bean } from '@vernal/core';
import { Greeter, TemplateGreeter } from './greeter.js';
import { GreetingProperties } from './greeting-properties.js';

/** Supplies a `Greeter`, unless the application has its own or `greeting.enabled` is false. */
@AutoConfiguration()
@ConditionalOnProperty({ name: 'greeting.enabled', havingValue: true, matchIfMissing: true })
export class GreetingAutoConfiguration {
  @Bean({ type: Greeter, inject: [GreetingProperties] })
  @ConditionalOnMissingBean()
  greeter(properties: GreetingProperties): Greeter {
    return new TemplateGreeter(properties.template);
  }
}
