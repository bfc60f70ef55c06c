import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnProperty } from '@vernal/autoconfigure';
import { Bean } from '@vernal/core';
import { SampleClient } from './client.js';
import { SampleProperties } from './properties.js';

/** Supplies a `SampleClient`, unless the application has its own or `sample-prefix.enabled` is false. */
@AutoConfiguration()
@ConditionalOnProperty({ name: 'sample-prefix.enabled', havingValue: true, matchIfMissing: true })
export class SampleAutoConfiguration {
  @Bean({ type: SampleClient, inject: [SampleProperties] })
  @ConditionalOnMissingBean()
  sampleClient(properties: SampleProperties): SampleClient {
    return new SampleClient(properties.name);
  }
}
