// A route that does nothing, in a process of its own. It sends its address to its parent.
import Fastify from 'fastify';

const app = Fastify();
app.get('/*', () => ({ hello: 'world' }));
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('disconnect', () => process.exit());
