export const MAX_LENGTH = 10_000;
export const MAX_DEPTH = 200;
/** Operations in one evaluation; selections inside projections multiply. */
const MAX_STEPS = 1_000_000;
/** Characters in a text, or items in a list, that an expression builds. */
const MAX_SIZE = 1_000_000;
export const MAX_MATCH_MILLISECONDS = 500;

/** A fault in an expression. The caller adds the expression's text, in which placeholders hide no secret. */
export class ExpressionFault extends Error {
  constructor(
    message: string,
    public offset?: number,
  ) {
    super(message);
  }
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new ExpressionFault(`its value grows past the limit of ${MAX_SIZE} characters or items`);
}

export class Budget {
  #left = MAX_STEPS;

  spend(steps = 1): void {
    if ((this.#left -= steps) < 0) throw new ExpressionFault(`it takes more than the limit of ${MAX_STEPS} steps`);
  }
}
