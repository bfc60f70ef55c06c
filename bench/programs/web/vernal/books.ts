import { type FastifyRequest, GetMapping, RestController } from '@vernal/starter-web';
import { Shop } from './services.js';

@RestController('/books')
export class Books {
  constructor(private readonly shop: Shop) {}

  @GetMapping('/:id')
  find({ params }: FastifyRequest<{ Params: { id: string } }>): object {
    return this.shop.find(params.id);
  }
}
