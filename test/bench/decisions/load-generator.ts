// Keeps connections to loopback busy for a set time, one request at a time on each. It writes to bare sockets,
// because it shares the cores with the server. Takes its orders in one message, and answers in one.
import { once } from 'node:events';
import { connect } from 'node:net';
import { dice } from '../frame/dice.js';

const [{ ports, token, bodies, subjects, connections, seconds, seed }] = await once(process, 'message');
const { below } = dice(seed);
const GRACE_SECONDS = 60;

/** Each request, cut where the number of a data subject goes. */
const templates = bodies.map((body) =>
  [
    'POST /graphql HTTP/1.1',
    'host: localhost',
    'content-type: application/json',
    `authorization: Bearer ${token}`,
    `content-length: ${body.length}`,
    '',
    body,
  ]
    .join('\r\n')
    .split(/(?<=customer-)\d{8}/),
);
const nextRequest = () =>
  templates[below(templates.length)].reduce((text, part) => text + (10_000_001 + below(subjects)) + part);

const latencies = [];
const started = performance.now();

function keepBusy(port) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  let [received, length, sentAt] = ['', undefined, 0];
  const send = () => {
    [received, length, sentAt] = ['', undefined, performance.now()];
    socket.write(nextRequest(), 'latin1');
  };
  socket.on('connect', send).on('data', (chunk) => {
    received += chunk.toString('latin1');
    if (length === undefined) {
      const end = received.indexOf('\r\n\r\n');
      if (end < 0) return;
      length = end + 4 + Number(/content-length: (\d+)/i.exec(received)[1]);
    }
    if (received.length < length) return;
    if (!received.startsWith('HTTP/1.1 200') || /"errors"|"userErrors":\[\{/.test(received))
      throw new Error(`A request failed: ${received.slice(0, 1000)}`);
    const now = performance.now();
    latencies.push(now - sentAt);
    if (now - started < seconds * 1000) send();
    else socket.end();
  });
  return once(socket, 'close').then(() => {
    if (!(received.length >= length)) throw new Error('The server hung up before it answered.');
  });
}

setTimeout(
  () => {
    throw new Error('The server stopped answering.');
  },
  (seconds + GRACE_SECONDS) * 1000,
).unref();
await Promise.all(Array.from({ length: connections }, (_, index) => keepBusy(ports[index % ports.length])));
process.send({ seconds: (performance.now() - started) / 1000, latencies }, () => process.disconnect());
