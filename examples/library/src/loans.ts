import {
  DeleteMapping,
  GetMapping,
  HttpError,
  PostMapping,
  RestController,
  type RouteRequest,
} from '@vernal/starter-web';
import { z } from 'zod';
import { Basket } from './basket.js';
import { Lending } from './lending.js';
import type { Loan } from './schema.js';

const borrow = { body: z.object({ member: z.string().trim().min(1).max(200) }), status: 201 };
const giveBack = { params: z.object({ bookId: z.string() }), status: 204 };

@RestController('/loans')
export class Loans {
  constructor(
    private readonly lending: Lending,
    private readonly basket: Basket,
  ) {}

  @GetMapping('/')
  list(): Promise<Loan[]> {
    return this.lending.list();
  }

  /** Borrows the books in the visitor's basket. */
  @PostMapping('/', borrow)
  async borrow({ body }: RouteRequest<typeof borrow>): Promise<Loan[]> {
    const { bookIds } = this.basket;
    if (bookIds.size === 0) throw new HttpError(409, 'The basket is empty.');
    const loans = await this.lending.lend(body.member, [...bookIds]);
    bookIds.clear();
    return loans;
  }

  @DeleteMapping('/:bookId', giveBack)
  giveBack({ params }: RouteRequest<typeof giveBack>): Promise<void> {
    return this.lending.takeBack(params.bookId);
  }
}
