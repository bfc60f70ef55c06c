import type { Server } from 'node:http';
import { Server as NetServer, type Socket } from 'node:net';

// A connection that is idle between two requests is given this long to send the next, and be told to close.
const IDLE_GRACE_MILLISECONDS = 200;

/**
 * Stops accepting, and waits until every connection has ended. Says whether they all did so in time.
 * `http.Server#close` would cut idle connections at once, and with them any request that is already on its way.
 */
export function drain(server: Server, timeout: number): Promise<boolean> {
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  return new Promise((resolve) => {
    let isInTime = true;
    const sweep = setInterval(() => server.closeIdleConnections(), IDLE_GRACE_MILLISECONDS);
    const deadline = setTimeout(() => {
      isInTime = false;
      server.closeAllConnections();
      for (const socket of socketsOf.get(server) ?? []) socket.destroy();
    }, timeout);
    NetServer.prototype.close.call(server, () => {
      clearInterval(sweep);
      clearTimeout(deadline);
      server.close(() => resolve(isInTime));
    });
    // Node does not count a connection that has never sent a byte as idle; browsers open such ones ahead of need.
    const dropSilent = (): void =>
      socketsOf.get(server)?.forEach((socket) => socket.bytesRead === 0 && socket.destroy());
    setTimeout(dropSilent, 5 * IDLE_GRACE_MILLISECONDS).unref();
  });
}

const socketsOf = new WeakMap<Server, Set<Socket>>();

/** Keeps the server's connections, upgraded ones too, so that `drain` can end them. */
export function trackConnections(server: Server): void {
  const sockets = new Set<Socket>();
  socketsOf.set(server, sockets);
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
}
