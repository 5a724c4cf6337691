import type { Command } from 'commander';
import { addTokenCommands } from './tokens';
import { addUserCommands } from './users';

export function addAccessCommands(program: Command): void {
  program.commandsGroup('Access:');
  addUserCommands(program);
  addTokenCommands(program);
}
