import type { Command } from 'commander';

export function addLibraryCommands(program: Command): void {
  program.commandsGroup('With the running system:');
}
