import { bootstrap, ConditionalOnProperty } from '@vernal/autoconfigure';
import { Bean, Configuration } from '@vernal/core';
import { DataSource, Transactional } from '@vernal/starter-db';
import { Kysely } from 'kysely';
import { type Db, findBook, plainDialect, timeQueries } from './queries.js';

@Configuration({ inject: [Kysely] })
class Books {
  constructor(readonly db: Db) {}

  /** Without the starter's statement cache, what remains is the cost of joining transactions. */
  @Bean()
  @ConditionalOnProperty('plain-dialect')
  static dataSource(): DataSource {
    return new DataSource(plainDialect());
  }

  @Transactional()
  async find(id: number): ReturnType<typeof findBook> {
    return findBook(this.db, id);
  }
}

const books = (await bootstrap(Books, { properties: { 'logging.level': 'silent' } })).getBean(Books);
await timeQueries(books.db, (id) => books.find(id));
