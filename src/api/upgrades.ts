import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';

type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/**
 * Passes on the requests for a WebSocket at one path. Node would take every other upgrade away from the routes
 * too, and Java's HTTP client offers one to HTTP/2 with each call, so those are served as if they offered none.
 */
export function routeUpgrades(server: Server, path: string, onWebSocket: UpgradeListener): void {
  server.on('upgrade', (request, socket, head) => {
    const { method, url = '', httpVersion, headers, headersDistinct } = request;
    if (headers.upgrade?.toLowerCase() === 'websocket' && url.split('?')[0] === path)
      return onWebSocket(request, socket, head);
    const kept = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
      name === 'upgrade' ? [] : values.map((value) => `${name}: ${value}\r\n`),
    );
    const start = Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${kept.join('')}\r\n`, 'latin1');
    socket.unshift(Buffer.concat([start, head]));
    server.emit('connection', socket);
  });
}
