// Tells who awaits whom. Calling something is not awaiting it, so this cannot be told from calls: it is read from the
// async stack trace, in which the function that awaits a hook has a name of its own.
import { unlessEndless } from '../problems/endless.js';
import { callSitesAbove } from '../resources/caller.js';

const owners = new Map<string, object>();
const LONGEST_PAUSE = 1024;
let serial = 0;

/** Awaits the result of a hook on behalf of its owner. It gives the value in a list of one. */
export async function awaitHook(owner: object, result: unknown): Promise<[unknown]> {
  const name = `Vernal hook ${serial++}`;
  const marked = { [name]: async (): Promise<[unknown]> => [await result] }[name]!;
  owners.set(name, owner);
  try {
    return await unlessEndless(marked());
  } finally {
    owners.delete(name);
  }
}

/** Waits for `ended`. Whenever a hook is seen to await this call, `goesOn` hears of its owner, and may end the wait. */
export async function waitWatching(ended: Promise<unknown>, goesOn: (owner: object) => boolean): Promise<void> {
  let wake: (() => void) | undefined;
  let hasEnded = false;
  const end = (): void => ((hasEnded = true), wake?.());
  ended.then(end, end);
  // A hook may take the promise first and await it later.
  for (let pause = 1; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const timer = setTimeout(() => wake!(), pause);
    if (pause === LONGEST_PAUSE) timer.unref();
    await new Promise<void>((resolve) => (wake = resolve));
    clearTimeout(timer);
    if (hasEnded) return;
    const names = callSitesAbove(waitWatching, 200).map((site) => site.getFunctionName() ?? '');
    const owner = owners.get(names.find((name) => name === 'any' || owners.has(name)) ?? '');
    if (owner && !goesOn(owner)) return;
  }
}
