/** The figures of each contender, one for each round. */
export type Samples<T = number> = Record<string, T[]>;

/** Runs every contender once in each round, starting with another each time, so that noise meets all alike. */
export async function interleave<T>(rounds: number, contenders: Record<string, () => Promise<T>>): Promise<Samples<T>> {
  const names = Object.keys(contenders);
  const samples: Samples<T> = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(process.env.ROUNDS ?? rounds); round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length]!;
      samples[name]!.push(await contenders[name]!());
    }
  }
  return samples;
}

function quantile(figures: readonly number[], share: number): number {
  const sorted = figures.toSorted((a, b) => a - b);
  const position = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  return below + (above - below) * (position % 1);
}

export const median = (figures: readonly number[]): number => quantile(figures, 0.5);

export function rounded(figure: number): string {
  return figure.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function spreadOf(figures: readonly number[]): string {
  return `${rounded(quantile(figures, 0.25))}–${rounded(quantile(figures, 0.75))}`;
}

/** A bound on the ratio of the first contender to `of`. */
export interface Target {
  readonly of: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function printComparison(title: string, unit: string, samples: Samples, target: Target): void {
  const { of, atMost = Infinity, atLeast = 0 } = target;
  // The machine's speed drifts, so each figure is set against that of its own round.
  const ratiosOf = (figures: number[]): number[] => figures.map((figure, round) => figure / samples[of]![round]!);
  console.log(`\n${title}`);
  for (const [name, figures] of Object.entries(samples)) {
    const ratios = ratiosOf(figures);
    const own = `${rounded(median(figures)).padStart(8)} ${unit} (${spreadOf(figures)})`;
    const ratio = name === of ? '' : `${median(ratios).toFixed(2)}× (${spreadOf(ratios)})`;
    console.log(`  ${name.padEnd(32)} ${own.padEnd(30)} ${ratio}`.trimEnd());
  }
  const ratio = median(ratiosOf(Object.values(samples)[0]!));
  const bound = atLeast > 0 ? `≥ ${atLeast}` : `≤ ${rounded(atMost)}`;
  console.log(`  Target ${bound}× ${of}: ${ratio >= atLeast && ratio <= atMost ? 'met' : 'MISSED'}`);
}
