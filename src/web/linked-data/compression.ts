import compress from '@fastify/compress';
import type { App } from '../context.js';

export async function addCompression(app: App): Promise<void> {
  await app.register(compress, { encodings: ['gzip'], globalDecompression: false });
}
