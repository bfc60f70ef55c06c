import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Catalog, Pricing, Shelf, Shop, Store } from './services.js';

@Controller('/books')
class Books {
  constructor(private readonly shop: Shop) {}

  @Get('/:id')
  find(@Param('id') id: string): object {
    return this.shop.find(id);
  }
}

@Module({ controllers: [Books], providers: [Store, Shelf, Catalog, Pricing, Shop] })
class App {}

const app = await NestFactory.create(App, new FastifyAdapter());
await app.listen(0, '127.0.0.1');
console.error(`ready ${await app.getUrl()}`);
