import { MASK } from './names.js';
import { secretSpans, type Span } from './shapes.js';

const HEAD = 4;
const BASE = 0x01000193;

/**
 * Hides the secrets that it is told of, and whatever has the shape of one. It takes time in proportion to the text,
 * however many secrets there are: they are found by a rolling hash.
 */
export class Masker {
  /** By the hash of a secret's first characters: the lengths to try there. */
  readonly #lengths = new Map<number, Map<number, number>>();
  /** By the hash of a whole secret: whether it is hidden only where it stands as a word. */
  readonly #secrets = new Map<number, boolean>();
  readonly #tiny = new Set<string>();

  /** A value that was only guessed to be a secret is left if hiding it would garble every text, as `true` or `3600` would. */
  add(secret: string, isDeclared: boolean): void {
    if (/^\**$/.test(secret) || (!isDeclared && /^(.{0,3}|true|false|\d{4,5})$/is.test(secret))) return;
    if (secret.length < HEAD) return void this.#tiny.add(secret);
    const lines = secret.split(/\r?\n/).filter((line) => line.length >= 16 && !line.startsWith('-----'));
    for (const form of new Set([
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(Buffer.from(secret).toString()),
      ...lines,
    ])) {
      const head = hashOf(form, HEAD);
      const lengths = this.#lengths.get(head) ?? this.#lengths.set(head, new Map()).get(head)!;
      if (!lengths.has(form.length)) lengths.set(form.length, power(form.length));
      this.#secrets.set(hashOf(form, form.length), !isDeclared && /^[a-z]{4,8}$/.test(form));
    }
  }

  mask(text: string): string {
    const spans = secretSpans(text);
    if (this.#secrets.size > 0) this.#find(text, spans);
    if (this.#tiny.size > 0)
      for (const { 0: word, index } of text.matchAll(/[^\s"'=:,;()[\]]+/g))
        if (this.#tiny.has(word) || this.#tiny.has(word.replace(/\.$/, ''))) spans.push([index, index + word.length]);
    let [masked, done] = ['', 0];
    for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
      if (start >= done) masked += text.slice(done, start) + MASK;
      done = Math.max(done, end);
    }
    return masked + text.slice(done);
  }

  #find(text: string, spans: Span[]): void {
    const hashes = text.length < SCRATCH.length ? SCRATCH : new Int32Array(text.length + 1);
    for (let at = 0; at < text.length; at++) hashes[at + 1] = Math.imul(hashes[at]!, BASE) + text.charCodeAt(at);
    for (let at = 0; at + HEAD <= text.length; at++) {
      const lengths = this.#lengths.get((hashes[at + HEAD]! - Math.imul(hashes[at]!, HEAD_POWER)) | 0);
      if (lengths === undefined) continue;
      for (const [length, shift] of lengths) {
        const end = at + length;
        const isWord =
          end <= text.length ? this.#secrets.get((hashes[end]! - Math.imul(hashes[at]!, shift)) | 0) : undefined;
        if (isWord === false || (isWord && standsAlone(text, at, end))) spans.push([at, end]);
      }
    }
  }
}

/** A plain short word, such as `postgres`, is also part of names and paths. */
function standsAlone(text: string, start: number, end: number): boolean {
  return !/[\w./-]/.test(text[start - 1] ?? '') && !/^([\w-]|\.\w|:\/\/)/.test(text.slice(end, end + 3));
}

function hashOf(text: string, length: number): number {
  let hash = 0;
  for (let at = 0; at < length; at++) hash = (Math.imul(hash, BASE) + text.charCodeAt(at)) | 0;
  return hash;
}

function power(length: number): number {
  let result = 1;
  for (let at = 0; at < length; at++) result = Math.imul(result, BASE);
  return result;
}

const HEAD_POWER = power(HEAD);
const SCRATCH = new Int32Array(1024);
