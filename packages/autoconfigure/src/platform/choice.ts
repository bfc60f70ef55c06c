import { type Environment, VernalError } from '@vernal/core';
import { Refusal, toOption } from '@vernal/core/internal';

/** A property that names one of a few options, in any letter case. */
export function choiceOf<T extends string>(
  environment: Environment,
  key: string,
  options: readonly T[],
): T | undefined {
  const text = environment.getProperty(key);
  const choice = text === undefined ? undefined : toOption(text, options);
  if (!(choice instanceof Refusal)) return choice as T | undefined;
  throw new VernalError({
    description: `${key} (${environment.originOf(key)}) is "${text}", but must be ${choice.expected}.`,
    action: `Set ${key} to ${choice.expected}.`,
  });
}
