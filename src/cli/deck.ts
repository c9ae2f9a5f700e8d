import type { Command } from 'commander';

export function registerDeckCommands(_program: Command): void {}
