import type { JWTPayload } from 'jose';

const MOST_REMEMBERED = 1000;

export type Verifier = (token: string) => Promise<{ payload: JWTPayload }>;

/** Under a key that never changes, a token that has passed holds until it expires. Each caller gets its own claims. */
export function remembering(verify: Verifier): Verifier {
  const passed = new Map<string, { readonly claims: string; readonly expiresAt: number }>();
  return async (token) => {
    const known = passed.get(token);
    if (known && Date.now() < known.expiresAt) return { payload: JSON.parse(known.claims) };
    const { payload } = await verify(token);
    if (passed.size >= MOST_REMEMBERED) passed.clear();
    passed.set(token, { claims: JSON.stringify(payload), expiresAt: payload.exp! * 1000 });
    return { payload };
  };
}
