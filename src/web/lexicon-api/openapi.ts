import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import type { App, WebContext } from '../context.js';

/** Must come before the routes that it describes. */
export async function addOpenApi(app: App, { base }: WebContext): Promise<void> {
  await app.register(swagger, { openapi: { servers: [{ url: base }] }, transform: jsonSchemaTransform });
}
