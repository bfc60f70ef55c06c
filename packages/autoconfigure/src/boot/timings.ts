/** How long one part of the start took. */
export interface Timing {
  readonly kind: 'phase' | 'import' | 'bean';
  readonly name: string;
  readonly milliseconds: number;
}

const SLOWEST = 5;

/** Where the start's time went. */
export class Timings {
  #last = performance.now();
  readonly #imports = new Set<string>();
  readonly all: Timing[] = [{ kind: 'phase', name: 'Node, and imports before bootstrap()', milliseconds: this.#last }];

  readonly record = (kind: Timing['kind'], name: string, milliseconds: number): void => {
    // Several entries of a manifest may share one module.
    if (kind !== 'import' || !this.#imports.has(name)) this.all.push({ kind, name, milliseconds });
    if (kind === 'import') this.#imports.add(name);
  };

  /** Records the time since the last lap as a phase. */
  lap(phase: string): void {
    const now = performance.now();
    this.record('phase', phase, now - this.#last);
    this.#last = now;
  }

  toString(): string {
    const section = (title: string, kind: Timing['kind']): string => {
      const found = this.all.filter((timing) => timing.kind === kind);
      const shown = kind === 'phase' ? found : found.sort((a, b) => b.milliseconds - a.milliseconds).slice(0, SLOWEST);
      const rows = shown.map(({ name, milliseconds }) => `${milliseconds.toFixed(1).padStart(9)} ms  ${name}`);
      return [`${title}:`, ...(rows.length > 0 ? rows : ['  none'])].join('\n');
    };
    return [
      'START-UP TIME',
      section('Phases', 'phase'),
      section('Slowest imports', 'import'),
      section('Slowest beans', 'bean'),
    ].join('\n\n');
  }
}
