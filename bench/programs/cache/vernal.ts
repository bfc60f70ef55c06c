import { equal } from 'node:assert/strict';
import { bootstrap } from '@vernal/autoconfigure';
import { Configuration } from '@vernal/core';
import { Cacheable } from '@vernal/starter-cache';
import { rowOf, ROWS, timeHits } from './hits.js';

@Configuration()
class Books {
  loads = 0;

  @Cacheable('books')
  async find(id: number): Promise<{ id: number }> {
    this.loads++;
    return rowOf(id);
  }
}

const books = (await bootstrap(Books, { properties: { 'logging.level': 'silent' } })).getBean(Books);
await timeHits((id) => books.find(id));
equal(books.loads, ROWS);
