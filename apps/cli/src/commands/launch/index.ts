import type { Command } from 'commander';

export function addLaunchCommands(program: Command): void {
  program.commandsGroup('Starting the system:');
}
