import { expect } from 'chai';
import { join } from 'node:path';
import { vernal } from '#support/command';
import { CHECKOUT } from '#support/folders';
import { visitor } from '#support/http';
import { serve } from '#support/processes';
import { describeWith, NEEDS, postgres } from '#support/servers';

const MAIN = 'examples/conduit/dist/main.js';

async function expectToBlog(env) {
  const client = visitor((await serve([join(CHECKOUT, MAIN)], { env })).url);
  const caller =
    (token) =>
    async (method, path, body = '', status = 200) => {
      const answer = await client(
        method,
        `/api${path}`,
        method === 'GET' ? undefined : body,
        token && { authorization: `Token ${token}` },
      );
      expect(answer.status, `${method} ${path} ${answer.text}`).to.equal(status);
      return answer.body;
    };
  const userOf = (username) => ({ user: { username, email: `${username}@example.org`, password: 'password' } });
  const nobody = caller();
  const [ada, bob] = await Promise.all(
    ['ada', 'bob'].map(async (name) => caller((await nobody('POST', '/users', userOf(name), 201)).user.token)),
  );
  expect((await nobody('POST', '/users', userOf('ada'), 422)).errors.body[0]).to.include('taken');
  await nobody('POST', '/users', { user: {} }, 422);
  await nobody('POST', '/users/login', { user: { ...userOf('ada').user, password: 'wrong' } }, 401);
  await nobody('POST', '/users/login', userOf('ada'));
  await nobody('GET', '/user', '', 401);
  expect((await ada('PUT', '/user', { user: { bio: 'Counts' } })).user).to.include({
    username: 'ada',
    bio: 'Counts',
    image: '',
  });

  expect((await nobody('GET', '/tags')).tags).to.eql([]);
  const { article } = await ada(
    'POST',
    '/articles',
    { article: { title: 'On Engines', description: 'Notes', body: 'Text', tagList: ['b', 'a'] } },
    201,
  );
  const path = `/articles/${article.slug}`;
  expect([article.tagList, (await nobody('GET', '/tags')).tags]).to.eql([
    ['a', 'b'],
    ['a', 'b'],
  ]);
  expect(article.createdAt).to.match(/^\d{4}-.*\.\d{3}Z$/);
  expect((await bob('POST', '/profiles/ada/follow')).profile.following).to.equal(true);
  expect((await bob('POST', `${path}/favorite`)).article).to.include({
    favorited: true,
    favoritesCount: 1,
    createdAt: article.createdAt,
  });
  for (const query of ['/feed', '?tag=a&author=ada&favorited=bob&limit=1'])
    expect(await bob('GET', `/articles${query}`)).to.nested.include({
      articlesCount: 1,
      'articles[0].author.following': true,
    });
  expect((await nobody('GET', '/articles?offset=1')).articles).to.eql([]);
  await bob('PUT', path, { article: { body: 'Mine' } }, 403);
  expect((await ada('PUT', path, { article: { body: 'More' } })).article).to.include({
    body: 'More',
    slug: article.slug,
    favorited: false,
  });

  const { comment } = await bob('POST', `${path}/comments`, { comment: { body: 'Good' } });
  expect((await nobody('GET', `${path}/comments`)).comments).to.eql([comment]);
  await ada('DELETE', `${path}/comments/${comment.id}`, '', 403);
  await bob('DELETE', `${path}/comments/${comment.id}`, '', 204);
  await ada('DELETE', path, '', 204);
  await nobody('GET', path, '', 404);
  for (const _ of ['loaded', 'cached']) expect((await nobody('GET', '/tags')).tags).to.eql([]);
  expect((await client.get('/actuator/prometheus')).text).to.match(/^vernal_cache_requests_total.*"tags".*"hit".* 1$/m);
}

describe('Conduit', () => {
  it('runs with no set-up', () => expectToBlog({}));

  it('makes no secret of its own under prod', async () =>
    expect((await vernal(CHECKOUT, `check ${MAIN} --profile prod`)).stdout).to.include('JWT_SECRET'));

  describeWith(NEEDS.postgres, 'on PostgreSQL', () =>
    it('runs alike', async () => expectToBlog({ DATABASE_URL: await (await postgres()).newDatabase() })),
  );
});
