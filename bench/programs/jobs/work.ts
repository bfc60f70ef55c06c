export const [JOBS, SENDERS, AT_ONCE] = [10_000, 10, 100];

/** The server that pg_virtualenv has started. */
const { PGUSER, PGPASSWORD, PGPORT } = process.env;
export const DATABASE = `postgres://${PGUSER}:${PGPASSWORD}@127.0.0.1:${PGPORT}/postgres`;

export async function sendAll(count: number, send: (n: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const sender = async (): Promise<void> => {
    while (next < count) await send(next++);
  };
  await Promise.all(Array.from({ length: SENDERS }, sender));
}

/** `finished` resolves once `note` has had so many different jobs. */
export function counter(count: number): { note: (n: number) => void; finished: Promise<void> } {
  const seen = new Set<number>();
  let finish!: () => void;
  const note = (n: number): void => {
    if (seen.add(n).size === count) finish();
  };
  return { note, finished: new Promise((done) => (finish = done)) };
}
