import type { Command } from 'commander';

export function addRecoveryCommands(program: Command): void {
  program.commandsGroup('Backup and recovery:');
}
