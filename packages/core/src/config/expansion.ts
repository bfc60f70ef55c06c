import { abridge, VernalError } from '../problems/problem.js';
import { variableFor } from './keys.js';
import {
  MAX_EXPANDED_LENGTH,
  MAX_PLACEHOLDER_DEPTH,
  randomValue,
  readPlaceholder,
  textBefore,
} from './placeholders.js';
import { isSecretKey, MASK } from './secrets/names.js';
import type { Entry } from './source.js';

export interface ExpansionHost {
  /** The entries that give a key its value: none, one, or the items of a list. */
  entriesOf(key: string): readonly Entry[];
  /** Finished values, so that a value used many times is expanded once. */
  readonly expanded: Map<Entry, string>;
  /** The random values that each entry drew, so that it reads the same every time. */
  readonly drawn: Map<string, string[]>;
}

/** Replaces the placeholders in one value, and in the values that it names. */
export class Expansion {
  readonly #host: ExpansionHost;
  readonly #hidesSecrets: boolean;
  readonly #trail: { readonly entry: Entry; draws: number }[] = [];
  #depth = 0;

  constructor(host: ExpansionHost, hidesSecrets = false) {
    this.#host = host;
    this.#hidesSecrets = hidesSecrets;
  }

  entry(entry: Entry): string {
    if (this.#hidesSecrets && isSecretKey(entry.key)) return MASK;
    if (entry.unreadable) throw entry.unreadable;
    if (entry.source.traits.isLiteral || !entry.text.includes('${')) return entry.text;
    const known = this.#host.expanded.get(entry);
    if (known !== undefined) return known;

    const seen = this.#trail.findIndex((step) => step.entry === entry);
    if (seen >= 0) {
      const cycle = [...this.#trail.slice(seen).map((step) => step.entry), entry];
      const places = cycle.slice(1).map(({ key, origin }) => `${key} at ${origin}`);
      const shown = abridge(
        cycle.map(({ key }) => key),
        ' → ',
      );
      throw new VernalError({
        description: `Placeholders form a cycle: ${shown}.`,
        details: [abridge(places, ', ')],
        action: 'Give one of these keys a plain value.',
      });
    }
    this.#trail.push({ entry, draws: 0 });
    const text = this.text(entry.text);
    this.#trail.pop();
    this.#host.expanded.set(entry, text);
    return text;
  }

  text(text: string): string {
    if (++this.#depth > MAX_PLACEHOLDER_DEPTH) {
      this.#refuse(`nests placeholders deeper than the limit of ${MAX_PLACEHOLDER_DEPTH}`, 'Shorten the chain.');
    }
    let result = '';
    let done = 0;
    for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', done)) {
      const { before, isEscaped } = textBefore(text, done, at);
      result += before;
      if (isEscaped) {
        result += '${';
        done = at + 2;
        continue;
      }
      const found = readPlaceholder(text, at);
      if (!found) this.#refuse('has a ${ that is never closed', 'Close it with }, or write \\${ for the text itself.');
      result += this.#placeholder(this.text(found.key).trim(), found.fallback);
      done = found.end;
      this.#checkLength(result.length);
    }
    this.#depth--;
    return result + text.slice(done);
  }

  /** The value of a key, or `undefined` if it has none. */
  lookup(key: string): string | undefined {
    const entries = this.#host.entriesOf(key);
    // `port: ${PORT}` means the variable, although the two names are spellings of one key.
    const isOwnVariable = entries[0] === this.#trail.at(-1)?.entry && key !== entries[0]?.key;
    if (entries.length === 0 || isOwnVariable) return this.#random(key);
    let joined = this.entry(entries[0]!);
    for (let i = 1; i < entries.length; i++) this.#checkLength((joined += `,${this.entry(entries[i]!)}`).length);
    return joined;
  }

  #placeholder(key: string, fallback: string | undefined): string {
    const found = this.lookup(key);
    if (found !== undefined) return found;
    if (fallback !== undefined) return this.#hidesSecrets && isSecretKey(key) ? MASK : this.text(fallback);
    const variable = variableFor(key);
    const setIt = variable === key ? `Set the variable ${key}` : `Set ${key} (or the variable ${variable})`;
    return this.#refuse(`uses \${${key}}, which is not set`, `${setIt}, or write a default after a colon.`);
  }

  #random(key: string): string | undefined {
    const fresh = randomValue(key);
    const step = this.#trail.at(-1);
    if (fresh === undefined || step === undefined) return fresh;
    const id = `${step.entry.origin} ${step.entry.key}`;
    if (!this.#host.drawn.has(id)) this.#host.drawn.set(id, []);
    return (this.#host.drawn.get(id)![step.draws++] ??= fresh);
  }

  #checkLength(length: number): void {
    if (length <= MAX_EXPANDED_LENGTH) return;
    this.#refuse(`expands past the limit of ${MAX_EXPANDED_LENGTH} characters`, 'Repeat fewer placeholders.');
  }

  #refuse(what: string, action: string): never {
    const entries = this.#trail.map((step) => step.entry);
    const last = entries.at(-1);
    const details =
      entries.length > 1
        ? [
            `Read through: ${abridge(
              entries.map(({ key }) => key),
              ' → ',
            )}`,
          ]
        : [];
    throw new VernalError({
      description: `${last ? `${last.key} (${last.origin})` : 'The text'} ${what}.`,
      details,
      action,
    });
  }
}
