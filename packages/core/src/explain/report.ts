import type { RecordedOutcome } from '../candidates/evaluator.js';
import type { Reasons } from './reasons.js';

/** One condition's line in the report. */
export interface ConditionMessage {
  readonly condition: string;
  readonly message: string;
}

/** The shape of Spring's `/actuator/conditions`. Keys are `Class` or `Class#method`. */
export interface ConditionReportData {
  readonly positiveMatches: Record<string, ConditionMessage[]>;
  readonly negativeMatches: Record<string, { notMatched: ConditionMessage[]; matched: ConditionMessage[] }>;
  readonly exclusions: string[];
  readonly unconditionalClasses: string[];
}

/** Which conditions held and which did not. It is worded when it is read, with secrets masked. */
export class ConditionReport {
  readonly #reasons: Reasons;
  readonly #mask: (text: string) => string;

  /** @internal */
  constructor(reasons: Reasons, mask: (text: string) => string) {
    this.#reasons = reasons;
    this.#mask = mask;
  }

  toJSON(): ConditionReportData {
    const positive = new Map<string, ConditionMessage[]>();
    const negative = new Map<string, ConditionReportData['negativeMatches'][string]>();
    const exclusions: string[] = [];
    const unconditionalClasses: string[] = [];
    const uses = new Map<string, number>();
    const messages = (outcomes: readonly RecordedOutcome[], match: boolean): ConditionMessage[] =>
      outcomes
        .filter((each) => each.match === match)
        .map(({ condition, message }) => ({ condition, message: this.#mask(message) }));

    for (const { candidate, outcomes, isAccepted, isExcluded, isDeferred } of this.#reasons.decisions) {
      const { label } = candidate;
      if (isExcluded) exclusions.push(label);
      else if (outcomes === undefined) {
        if (isDeferred && isAccepted) unconditionalClasses.push(label);
      } else {
        // Two classes may share a name.
        const use = uses.set(label, (uses.get(label) ?? 0) + 1).get(label)!;
        const key = use === 1 ? label : `${label} (${use})`;
        if (isAccepted) positive.set(key, messages(outcomes, true));
        else
          negative.set(key, {
            notMatched: messages(this.#reasons.whyAbsent(candidate), false),
            matched: messages(outcomes, true),
          });
      }
    }
    return {
      positiveMatches: Object.fromEntries(positive),
      negativeMatches: Object.fromEntries(negative),
      exclusions,
      unconditionalClasses,
    };
  }

  /** The text that `--debug` prints. */
  toString(): string {
    const { positiveMatches, negativeMatches, exclusions, unconditionalClasses } = this.toJSON();
    const lines = (sign: string, messages: ConditionMessage[]): string[] =>
      messages.map(({ condition, message }) => `    ${sign} ${message} (${condition})`);
    const section = (title: string, body: string[]): string =>
      [`${title}:`, ...(body.length > 0 ? body : ['  none'])].join('\n');
    return [
      'CONDITIONS EVALUATION REPORT',
      section(
        'Positive matches',
        Object.entries(positiveMatches).flatMap(([label, held]) => [`  ${label}`, ...lines('+', held)]),
      ),
      section(
        'Negative matches',
        Object.entries(negativeMatches).flatMap(([label, { notMatched, matched }]) => [
          `  ${label}`,
          ...lines('-', notMatched),
          ...lines('+', matched),
        ]),
      ),
      section(
        'Exclusions',
        exclusions.map((label) => `  ${label}`),
      ),
      section(
        'Unconditional classes',
        unconditionalClasses.map((label) => `  ${label}`),
      ),
    ].join('\n\n');
  }
}
