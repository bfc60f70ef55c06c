import { PermitAll, SecurityContext } from '@vernal/starter-security';
import { DeleteMapping, GetMapping, PostMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { z } from 'zod';
import { anyText, notFound, type Schema } from './schema.js';

export interface Profile {
  username: string;
  bio: string;
  image: string;
  following: boolean;
}

const named = { params: z.object({ username: anyText }) };

@RestController('/api/profiles/:username')
export class Profiles {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly security: SecurityContext,
  ) {}

  @GetMapping(named)
  @PermitAll()
  async find({ params }: RouteRequest<typeof named>): Promise<object> {
    const id = await this.idOf(params.username);
    return { profile: (await this.byId([id])).get(id) };
  }

  @PostMapping('/follow', named)
  async follow(request: RouteRequest<typeof named>): Promise<object> {
    const follow = {
      follower_id: this.security.principal!.name,
      followed_id: await this.idOf(request.params.username),
    };
    await this.db
      .insertInto('follow')
      .values(follow)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return this.find(request);
  }

  @DeleteMapping('/follow', named)
  async unfollow(request: RouteRequest<typeof named>): Promise<object> {
    const id = await this.idOf(request.params.username);
    await this.db
      .deleteFrom('follow')
      .where('follower_id', '=', this.security.principal!.name)
      .where('followed_id', '=', id)
      .execute();
    return this.find(request);
  }

  /** Some profiles, as the caller sees them. */
  async byId(ids: readonly string[]): Promise<Map<string, Profile>> {
    if (ids.length === 0) return new Map();
    const rows = await this.db
      .selectFrom('account')
      .leftJoin('follow', (on) =>
        on.onRef('followed_id', '=', 'id').on('follower_id', '=', this.security.principal?.name ?? ''),
      )
      .select(['id', 'username', 'bio', 'image', 'follower_id'])
      .where('id', 'in', [...new Set(ids)])
      .execute();
    return new Map(
      rows.map(({ id, follower_id: follower, ...profile }) => [id, { ...profile, following: follower !== null }]),
    );
  }

  private async idOf(username: string): Promise<string> {
    return (
      (await this.db.selectFrom('account').select('id').where('username', '=', username).executeTakeFirst())?.id ??
      notFound('profile')
    );
  }
}
