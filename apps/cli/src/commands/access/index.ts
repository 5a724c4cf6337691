import type { Command } from 'commander';

export function addAccessCommands(program: Command): void {
  program.commandsGroup('Access:');
}
