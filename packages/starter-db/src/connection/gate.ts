/** Lets a fixed number through at once, in the order that they came. One that waits too long gets an error. */
export class Gate {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(
    size: number,
    private readonly patience: number,
    private readonly complaint: string,
  ) {
    this.#free = size;
  }

  /** Gives a promise only if there is a wait. */
  enter(): Promise<void> | undefined {
    if (this.#free > 0) {
      this.#free--;
      return undefined;
    }
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const giveUp = (): void => {
        this.#waiting.delete(admit);
        reject(new Error(`Waited ${this.patience} ms ${this.complaint}`));
      };
      const timer = Number.isFinite(this.patience) ? setTimeout(giveUp, this.patience) : undefined;
      this.#waiting.add(admit);
    });
  }

  leave(): void {
    for (const admit of this.#waiting) {
      this.#waiting.delete(admit);
      return admit();
    }
    this.#free++;
  }
}
