import { Component, Scope } from '@vernal/core';
import { DeleteMapping, GetMapping, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { z } from 'zod';

/** The books that one visitor means to borrow. */
@Component()
@Scope('session')
export class Basket {
  readonly bookIds = new Set<string>();
}

const add = { body: z.object({ bookId: z.string().max(36) }) };

@RestController('/basket')
export class BasketController {
  constructor(private readonly basket: Basket) {}

  @GetMapping('/')
  list(): string[] {
    return [...this.basket.bookIds];
  }

  @PostMapping('/', add)
  add({ body }: RouteRequest<typeof add>): string[] {
    this.basket.bookIds.add(body.bookId);
    return this.list();
  }

  @DeleteMapping('/', { status: 204 })
  clear(): void {
    this.basket.bookIds.clear();
  }
}
