import type { Command } from 'commander';
import { addBackupCommands } from './backup';
import { addParkedCommands } from './parked';
import { addReplayCommand } from './replay';

export function addRecoveryCommands(program: Command): void {
  program.commandsGroup('Backup and recovery:');
  addBackupCommands(program);
  addReplayCommand(program);
  addParkedCommands(program);
}
