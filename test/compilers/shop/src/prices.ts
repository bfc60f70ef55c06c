import { ConditionalOnMissingBean, ConditionalOnProperty } from '@vernal/autoconfigure';
import { Bean, Component, Configuration, ConfigurationProperties, Order, token } from '@vernal/core';
import { z } from 'zod';

export class ShopProperties extends ConfigurationProperties(
  'shop',
  z.object({ name: z.string(), taxRate: z.number() }),
) {}

export interface Rule {
  apply(total: number): number;
}

export const Rule = token<Rule>('Rule');

export abstract class Currency {
  abstract readonly sign: string;
}

@Configuration()
export class Prices {
  @Bean({ type: Rule, inject: [ShopProperties] })
  @Order(2)
  async tax({ taxRate }: ShopProperties): Promise<Rule> {
    return { apply: (total) => total * (1 + taxRate) };
  }

  @Order(1)
  @Bean(Rule)
  coupon(): Rule {
    return { apply: (total) => total - 20 };
  }

  @Bean(Rule)
  @ConditionalOnProperty('shop.free')
  free(): Rule {
    return { apply: () => 0 };
  }

  @Bean(Currency)
  @ConditionalOnMissingBean()
  dollar(): Currency {
    return { sign: '$' };
  }
}

@Component()
export class Euro extends Currency {
  readonly sign = '€';
}
