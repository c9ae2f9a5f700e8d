import compress from '@fastify/compress';
import type { App } from '../context.js';

/** The plugin's own list of types lacks N-Triples and N-Quads. */
const COMPRESSIBLE = /^text\/(?!event-stream)|[+/](?:json|xml|n-triples|n-quads)(?:;|$)/;

export async function addCompression(app: App): Promise<void> {
  await app.register(compress, {
    encodings: ['gzip', 'br'],
    customTypes: COMPRESSIBLE,
    threshold: 512,
    globalDecompression: false,
  });
}
