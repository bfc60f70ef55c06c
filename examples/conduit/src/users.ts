import { randomUUID } from 'node:crypto';
import { AccessDeniedError, PasswordEncoder, PermitAll, SecurityContext, TokenIssuer } from '@vernal/starter-security';
import { GetMapping, PostMapping, PutMapping, RestController, type RouteRequest } from '@vernal/starter-web';
import { Kysely } from 'kysely';
import { z } from 'zod';
import { type Account, anyText, type Schema, text } from './schema.js';

const required = {
  username: text(100),
  email: z.email().max(254).toLowerCase(),
  password: z.string().min(1).max(1000),
};
const clearable = anyText.nullable().transform((value) => value ?? '');
const changes = z.object({ ...required, bio: clearable, image: clearable }).partial();
const register = { body: z.object({ user: z.object(required) }), status: 201 };
const logIn = { body: z.object({ user: z.object({ email: text(254).toLowerCase(), password: required.password }) }) };
const update = { body: z.object({ user: changes.refine((user) => Object.keys(user).length > 0, 'needs a field') }) };

@RestController('/api')
export class Users {
  constructor(
    private readonly db: Kysely<Schema>,
    private readonly security: SecurityContext,
    private readonly passwords: PasswordEncoder,
    private readonly tokens: TokenIssuer,
  ) {}

  @PostMapping('/users', register)
  @PermitAll()
  async register({ body }: RouteRequest<typeof register>): Promise<object> {
    const { password, ...user } = body.user;
    const account = {
      ...user,
      id: randomUUID(),
      password_hash: await this.passwords.encode(password),
      bio: '',
      image: '',
    };
    await this.db.insertInto('account').values(account).execute();
    return this.answer(account);
  }

  @PostMapping('/users/login', logIn)
  @PermitAll()
  async logIn({ body: { user } }: RouteRequest<typeof logIn>): Promise<object> {
    const account = await this.db.selectFrom('account').selectAll().where('email', '=', user.email).executeTakeFirst();
    return this.answer((await this.passwords.matches(user.password, account?.password_hash)) ? account : undefined);
  }

  @GetMapping('/user')
  async current(): Promise<object> {
    return this.answer(
      await this.db
        .selectFrom('account')
        .selectAll()
        .where('id', '=', this.security.principal!.name)
        .executeTakeFirst(),
    );
  }

  @PutMapping('/user', update)
  async update({ body }: RouteRequest<typeof update>): Promise<object> {
    const { password, ...user } = body.user;
    const values = { ...user, password_hash: password && (await this.passwords.encode(password)) };
    await this.db.updateTable('account').set(values).where('id', '=', this.security.principal!.name).execute();
    return this.current();
  }

  private async answer(account: Account | undefined): Promise<object> {
    if (!account) throw new AccessDeniedError('The email or the password is wrong.', 'Token');
    const { id, email, username, bio, image } = account;
    return { user: { email, username, bio, image, token: await this.tokens.issue({ name: id }, { expiresIn: '7d' }) } };
  }
}
