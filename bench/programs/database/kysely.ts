import { Kysely } from 'kysely';
import { type Db, findBook, plainDialect, timeQueries } from './queries.js';

const db: Db = new Kysely({ dialect: plainDialect() });
await timeQueries(db, (id) => db.transaction().execute((transaction) => findBook(transaction, id)));
