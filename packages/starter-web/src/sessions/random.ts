/** Random bytes as URL-safe text. The global loads on first use, where importing `node:crypto` would slow every start. */
export function randomText(bytes: number): string {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(bytes))).toString('base64url');
}
