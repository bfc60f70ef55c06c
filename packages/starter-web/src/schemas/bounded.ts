// zod collects every issue of every item, so a megabyte of `{}` becomes a gigabyte of issues.
import type { core } from 'zod';

export type Payload = core.ParsePayload<any>;
export type Run = (payload: Payload, context: any) => Payload | Promise<Payload>;

export const MOST_ISSUES = 50;
const SIDE_BY_SIDE = 32;

/** Parses the members of a collection until enough of them have failed. `finish` runs unless it was cut short. */
function eachMember<Key>(
  keys: ArrayLike<Key>,
  from: number,
  whole: Payload,
  parse: (key: Key, at: number) => Payload | Promise<Payload>,
  keep: (key: Key, at: number, member: Payload) => void,
  finish: () => Payload | Promise<Payload>,
): Payload | Promise<Payload> {
  const most = whole.issues.length + MOST_ISSUES;
  let next = from;
  const proceed = (): Promise<unknown> | undefined => {
    const pending: Promise<void>[] = [];
    while (next < keys.length && whole.issues.length < most && pending.length < SIDE_BY_SIDE) {
      const [at, key] = [next, keys[next++]!];
      const member = parse(key, at);
      if (member instanceof Promise) pending.push(member.then((settled) => keep(key, at, settled)));
      else keep(key, at, member);
    }
    return pending.length > 0 ? Promise.all(pending) : undefined;
  };
  const end = (): Payload | Promise<Payload> => (next < keys.length ? cutShort(whole) : finish());
  const rest = async (pending: Promise<unknown> | undefined): Promise<Payload> => {
    for (; pending; pending = proceed()) await pending;
    return end();
  };
  const pending = proceed();
  return pending ? rest(pending) : end();
}

/** No check may see members that were never parsed. */
export function cutShort(result: Payload | Promise<Payload>): Payload | Promise<Payload> {
  return andThen(result, (whole) => (Object.assign(whole.issues.at(-1)!, { continue: false }), whole));
}

function addIssues(whole: Payload, key: PropertyKey, { issues }: Payload): void {
  for (const issue of issues) whole.issues.push(Object.assign(issue, { path: [key, ...(issue.path ?? [])] }));
}

/** A list, or the rest of a tuple. `fixed` parses what comes before `from`. */
export function boundedList(item: core.$ZodType, from: number, fixed: Run): Run {
  return (payload, context) => {
    const input: unknown = payload.value;
    if (!Array.isArray(input) || input.length <= from) return fixed(payload, context);
    const items: unknown[] = [];
    return andThen(fixed(Object.assign(payload, { value: input.slice(0, from) }), context), (whole) =>
      eachMember(
        input,
        from,
        whole,
        (value) => item._zod.run({ value, issues: [] }, context),
        (_, at, member) => ((items[at - from] = member.value), addIssues(whole, at, member)),
        () => Object.assign(whole, { value: from === 0 ? items : whole.value.concat(items) }),
      ),
    );
  };
}

/** A record, or the catch-all of an object. `one` parses an object with one of the free keys, and `fixed` with none. */
export function boundedRecord(isFree: (key: string) => boolean, one: Run, fixed: Run): Run {
  return (payload, context) => {
    const input = payload.value;
    const keys = typeof input === 'object' && input !== null && !Array.isArray(input) ? Object.keys(input) : [];
    if (keys.length < 2) return fixed(payload, context);
    const pick = (some: string[]): object => Object.fromEntries(some.map((key) => [key, input[key]]));
    return andThen(
      fixed(Object.assign(payload, { value: pick(keys.filter((key) => !isFree(key))) }), context),
      (whole) =>
        eachMember(
          keys.filter(isFree),
          0,
          whole,
          (key) => one({ value: { [key]: input[key] }, issues: [] }, context),
          (_, __, { value, issues }) => (Object.assign(whole.value, value), whole.issues.push(...issues)),
          () => whole,
        ),
    );
  };
}

function andThen(
  result: Payload | Promise<Payload>,
  next: (payload: Payload) => Payload | Promise<Payload>,
): Payload | Promise<Payload> {
  return result instanceof Promise ? result.then(next) : next(result);
}
