import { PermitAll } from '@vernal/starter-security';
import { type FastifyRequest, GetMapping, RestController } from '@vernal/starter-web';

@RestController('/open')
export class Open {
  @GetMapping('/books/:id')
  @PermitAll()
  find({ params }: FastifyRequest<{ Params: { id: string } }>): object {
    return { id: params.id, title: 'Emma' };
  }
}
