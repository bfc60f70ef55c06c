import { HttpError } from '@vernal/starter-web';
import { z } from 'zod';

export interface Account {
  id: string;
  username: string;
  email: string;
  password_hash: string;
  bio: string;
  image: string;
}

export interface Schema {
  account: Account;
  follow: { follower_id: string; followed_id: string };
  article: {
    id: string;
    slug: string;
    title: string;
    description: string;
    body: string;
    author_id: string;
    created_at: Date;
    updated_at: Date;
  };
  tag: { article_id: string; name: string };
  favorite: { article_id: string; account_id: string };
  comment_count: { article_id: string; last_id: number };
  comment: { article_id: string; id: number; body: string; author_id: string; created_at: Date };
}

/** PostgreSQL cannot store a NUL. */
export const anyText = z.string().regex(/^[^\0]*$/, 'must hold no NUL');
export const text = (most: number): z.ZodString => anyText.trim().min(1, "can't be blank").max(most);

export function notFound(what: string): never {
  throw new HttpError(404, `There is no such ${what}.`);
}
