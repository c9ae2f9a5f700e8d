import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';

/** A reverse proxy on loopback that serves only what is under `root`, and takes that off. Set `target` to use it. */
export async function startProxy(root: string) {
  const sockets = new Set<Socket>();
  const forward = ({ url = '', method, headers }: IncomingMessage) =>
    request(proxy.target + url.slice(root.length), { method, headers, agent: false });

  const server = createServer((incoming, response) => {
    if (!incoming.url?.startsWith(`${root}/`)) {
      proxy.strays.push(incoming.url!);
      return void response.writeHead(404).end();
    }
    const outgoing = forward(incoming)
      .on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)))
      .on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()));
    incoming.pipe(outgoing);
  });
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  server.on('upgrade', (incoming, socket) => {
    forward(incoming)
      .on('upgrade', ({ headers }, upstream) => {
        const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
        socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
        sockets.add(upstream.on('error', () => {}));
        socket.pipe(upstream).pipe(socket);
        proxy.upgrades++;
      })
      .on('error', () => socket.destroy())
      .end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    base: `http://127.0.0.1:${(server.address() as AddressInfo).port}${root}`,
    target: '',
    /** What was asked for outside the root. */
    strays: [] as string[],
    upgrades: 0,
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return proxy;
}
