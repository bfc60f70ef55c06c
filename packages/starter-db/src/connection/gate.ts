/** How long to wait at a gate. When the time is up, `complain` gives the error, or nothing to wait as long again. */
export interface Patience {
  readonly milliseconds: number;
  complain(): Error | undefined;
}

/** Lets a fixed number through at once, in the order that they came. */
export class Gate {
  #waiting: Set<(refusal?: Error) => void> | undefined;
  inside = 0;

  constructor(
    private readonly size: number,
    private readonly patience?: Patience,
  ) {}

  get queued(): number {
    return this.#waiting?.size ?? 0;
  }

  /** Gives a promise only if there is a wait. */
  enter(): Promise<void> | undefined {
    if (this.inside < this.size) {
      this.inside++;
      return undefined;
    }
    const { patience } = this;
    const waiting = (this.#waiting ??= new Set());
    return new Promise((resolve, reject) => {
      const settle = (refusal?: Error): void => {
        clearInterval(timer);
        waiting.delete(settle);
        if (refusal) reject(refusal);
        else resolve();
      };
      const check = (): void => {
        const refusal = patience!.complain();
        if (refusal) settle(refusal);
      };
      const timer = Number.isFinite(patience?.milliseconds) ? setInterval(check, patience!.milliseconds) : undefined;
      waiting.add(settle);
    });
  }

  leave(): void {
    if (this.#waiting) for (const admit of this.#waiting) return admit();
    this.inside--;
  }

  /** Sends away all who wait. */
  dismiss(refusal: () => Error): void {
    if (this.#waiting) for (const settle of this.#waiting) settle(refusal());
  }
}
