import { parse, stringify } from 'devalue';
import { LRUCache } from 'lru-cache';
import { rowOf, ROWS, timeHits } from './hits.js';

const cache = new LRUCache<number, string>({ max: 10_000, ttl: 600_000 });
for (let id = 0; id < ROWS; id++) cache.set(id, stringify(rowOf(id)));
await timeHits(async (id) => parse(cache.get(id)!));
