import { Gate, type Patience } from '../connection/gate.js';
import { errorOf, type Fault } from './errors.js';

/** What can be rolled back by itself: a whole transaction, or a savepoint in it. */
export class Level {
  state: 'open' | 'kept' | 'undone' = 'open';
  /** A statement holds this while it runs, and a savepoint for as long as it is open. */
  readonly turns: Gate;
  readonly depth: number;
  /** The savepoint that holds the turn. */
  child: Level | undefined;
  /** How many joined and nested parts have begun in it and not ended. */
  unfinished = 0;
  /** Why it may only be rolled back. */
  doom: Fault | undefined;
  /** The server has committed while it was open, so a rollback would not undo all of it. */
  isPartlyCommitted = false;

  constructor(
    readonly parent: Level | undefined,
    patience: Patience,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.turns = new Gate(1, patience);
  }

  get savepoint(): string {
    return `savepoint vernal_${this.depth}`;
  }

  /** What has become of its writes, which depends on every level around it. */
  get fate(): Level['state'] {
    let fate = this.state;
    for (let each = this.parent; each && fate !== 'undone'; each = each.parent)
      if (each.state !== 'kept') fate = each.state;
    return fate;
  }

  /** This level and the savepoints that are open in it, from the outside in. */
  withChildren(): Level[] {
    const levels: Level[] = [this];
    for (const { child } of levels) if (child) levels.push(child);
    return levels;
  }

  /** From here on nothing runs at this level or inside it. */
  abandon(): void {
    for (const level of this.withChildren()) {
      level.state = 'undone';
      level.turns.dismiss(() => errorOf({ kind: 'outlived' }));
    }
  }
}
