import type { Server } from 'node:http';
import { Server as NetServer, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';

// A connection that is idle between two requests is given this long to send the next, and be told to close.
const IDLE_GRACE_MILLISECONDS = 200;
// One that has never sent a byte is given this many times as long. Browsers open such ones ahead of need.
const SILENT_GRACES = 5;
// Twice Node's listen backlog. Connections that keep coming must not keep the port open.
const MOST_ACCEPT_TURNS = 1024;

const socketsOf = new WeakMap<Server, Set<Socket>>();

/** Keeps the server's connections, upgraded ones too, so that `drain` can end them. */
export function trackConnections(server: Server): void {
  const sockets = new Set<Socket>();
  socketsOf.set(server, sockets);
  for (const event of ['connection', 'secureConnection'])
    server.on(event, (socket: Socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
}

/**
 * Stops accepting, and waits until every connection has ended. Says whether they all did so in time.
 * `http.Server#close` would cut idle connections at once, and with them any request that is already on its way.
 * `onPortClosed` may call it all the same: the call takes effect once the connections have ended.
 */
export async function drain(server: Server, timeout: number, onPortClosed: () => void): Promise<boolean> {
  const sockets = socketsOf.get(server) ?? new Set();
  const end = performance.now() + timeout;
  const waiting = await acceptWaiting(server, end);
  const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  for (const socket of waiting) socket.resume();

  let isInTime = true;
  const cutOff = (): void => {
    isInTime = false;
    for (const socket of sockets) socket.destroy();
  };
  const deadline = setTimeout(cutOff, Math.max(0, end - performance.now()));
  const sweep = sweepIdle(server, sockets);
  const close = server.close.bind(server);
  server.close = (callback) => (void closed.then(() => close(callback)), server);
  onPortClosed();
  await closed;
  clearTimeout(deadline);
  clearInterval(sweep);
  return isInTime;
}

/**
 * Accepts the connections in the kernel's queue, which closing the port would reset; Node takes one a turn.
 * They are given paused, since a client that got its answer would queue up again.
 */
async function acceptWaiting(server: Server, end: number): Promise<Socket[]> {
  const accepted: Socket[] = [];
  Object.assign(server, { pauseOnConnect: !('setSecureContext' in server) }).on('connection', (socket) =>
    accepted.push(socket),
  );
  // This turn's poll for connections may have begun already.
  await nextTurn();
  for (let turn = 0; turn < MOST_ACCEPT_TURNS && performance.now() < end; turn++) {
    const before = accepted.length;
    await nextTurn();
    if (accepted.length === before) break;
  }
  return accepted;
}

/** Ends the connections without a request, each time that no byte has moved for a whole grace. */
function sweepIdle(server: Server, sockets: ReadonlySet<Socket>): NodeJS.Timeout {
  const traffic = (): string => Array.from(sockets, (socket) => socket.bytesRead + socket.bytesWritten).join();
  let last = traffic();
  let graces = 0;
  const sweep = (): void => {
    graces++;
    const now = traffic();
    // Node counts a connection as idle once its answer is ended, even while a slow client has yet to take it.
    if (now === last && Array.from(sockets).every((socket) => socket.writableLength === 0)) {
      server.closeIdleConnections();
      // Node does not count these as idle.
      if (graces >= SILENT_GRACES) for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }
    last = now;
    timer.refresh();
  };
  // Timers run before sockets are read, so after a busy spell a request may be waiting unseen.
  const timer = setInterval(() => setImmediate(sweep), IDLE_GRACE_MILLISECONDS);
  return timer;
}
