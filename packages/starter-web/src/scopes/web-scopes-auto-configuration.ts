import { AutoConfiguration, ConditionalOnMissingBean, ConditionalOnWebApplication } from '@vernal/autoconfigure';
import { Bean, CustomScope, Lazy, ProvidesScope } from '@vernal/core';
import { Exchanges, RequestScope } from './exchanges.js';

/** Supplies the `request` scope. Its beans stay uncreated until a bean has that scope. */
@AutoConfiguration()
@ConditionalOnWebApplication()
export class WebScopesAutoConfiguration {
  /** @internal */
  @Bean(Exchanges)
  @Lazy()
  webExchanges(): Exchanges {
    return new Exchanges();
  }

  /** @internal */
  @Bean({ type: CustomScope, inject: [Exchanges] })
  @ConditionalOnMissingBean({ name: 'requestScope' })
  @ProvidesScope('request')
  requestScope(exchanges: Exchanges): CustomScope {
    return new RequestScope(exchanges);
  }
}
