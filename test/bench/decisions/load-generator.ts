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

/** Gives a function that sends a request, and resolves with the whole answer. */
function connection(port) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  let [received, length, answered] = ['', undefined, undefined];
  socket.on('data', (chunk) => {
    received += chunk.toString('latin1');
    if (length === undefined) {
      const end = received.indexOf('\r\n\r\n');
      if (end < 0) return;
      length = end + 4 + Number(/content-length: (\d+)/i.exec(received)[1]);
    }
    if (received.length >= length) answered(received);
  });
  return (request) =>
    new Promise((resolve) => {
      [received, length, answered] = ['', undefined, resolve];
      socket.write(request, 'latin1');
    });
}

setTimeout(
  () => {
    throw new Error('The server stopped answering.');
  },
  (seconds + GRACE_SECONDS) * 1000,
);

// As in a gateway's pool, the server has accepted every connection before the clock starts.
const pool = Array.from({ length: connections }, (_, index) => connection(ports[index % ports.length]));
await Promise.all(pool.map((ask) => ask('GET /healthz HTTP/1.1\r\nhost: localhost\r\n\r\n')));

const latencies = [];
const started = performance.now();

async function keepBusy(ask) {
  for (let now = started; now - started < seconds * 1000; ) {
    const answer = await ask(nextRequest());
    if (!answer.startsWith('HTTP/1.1 200') || /"errors"|"userErrors":\[\{/.test(answer))
      throw new Error(`A request failed: ${answer.slice(0, 1000)}`);
    const sentAt = now;
    now = performance.now();
    latencies.push(now - sentAt);
  }
}

await Promise.all(pool.map(keepBusy));
process.send({ seconds: (performance.now() - started) / 1000, latencies }, () => process.exit());
