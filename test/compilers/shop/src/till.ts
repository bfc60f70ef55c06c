import { all, Inject, PostConstruct, PreDestroy, Service, Value } from '@vernal/core';
import { Transactional } from '@vernal/starter-db';
import { Kysely } from 'kysely';
import { Currency, Rule } from './prices.js';

@Service({ inject: [Kysely, all(Rule)] })
export class Till {
  @Inject(Currency) currency!: Currency;
  @Value('#{${shop.tills:1} + 1}', Number) number!: number;
  #label = '';

  constructor(
    private readonly db: Kysely<any>,
    private readonly rules: Rule[],
  ) {}

  @PostConstruct()
  open(): void {
    this.#label = `till ${this.number}`;
  }

  @Transactional()
  async sell(price: number): Promise<string> {
    const total = this.rules.reduce((sum, rule) => rule.apply(sum), price);
    await this.db.insertInto('sale').values({ total }).execute();
    if (total < 0) throw new RangeError('No refunds');
    return `${this.currency.sign}${total} at ${this.#label}`;
  }

  @PreDestroy()
  async close(): Promise<void> {
    console.log(`Sales: ${(await this.db.selectFrom('sale').selectAll().execute()).length}`);
  }
}
