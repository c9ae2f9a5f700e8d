import type { TestProject } from 'vitest/node';
import { startPostgres } from './postgres.js';

/** One cluster for the `postgres` project. */
export default async function setup(project: TestProject) {
  const cluster = await startPostgres();
  project.provide('postgresUrl', cluster.url);
  return () => cluster.remove();
}
