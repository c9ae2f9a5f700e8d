import type { Command } from 'commander';

export function registerLookupCommands(_program: Command): void {}
