import type { Command } from 'commander';

export function addProductionCommands(program: Command): void {
  program.commandsGroup('Production testing:');
}
