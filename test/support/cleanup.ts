const pending = { test: [], run: [] };

/** Runs `work` after the current test, or after the whole run. */
export function later(work, when = 'test') {
  pending[when].push(work);
}

export async function cleanUp(when) {
  for (const work of pending[when].splice(0).reverse()) await work();
}
