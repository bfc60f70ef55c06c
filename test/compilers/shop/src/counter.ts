import { Component, Scope } from '@vernal/core';
import { PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { z } from 'zod';
import { ShopProperties } from './prices.js';
import { Till } from './till.js';

@Component()
@Scope('session')
export class Customer {
  visits = 0;
}

const sale = { params: z.object({ price: z.number() }) };

@RestController({ path: '/sales', inject: [Till, Customer, ShopProperties] })
export class Counter {
  constructor(
    private readonly till: Till,
    private readonly customer: Customer,
    private readonly shop: ShopProperties,
  ) {}

  @PostMapping('/:price', sale)
  async sell({ params }: RouteRequest<typeof sale>): Promise<object> {
    return { shop: this.shop.name, receipt: await this.till.sell(params.price), visits: ++this.customer.visits };
  }
}
