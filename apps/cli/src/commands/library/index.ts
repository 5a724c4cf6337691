import type { Command } from 'commander';
import { addImportCommand } from './import';
import { addListCommands } from './list';
import { addReanalyzeCommand } from './reanalyze';
import { addReviseCommand } from './revise';
import { addShowCommand } from './show';

export function addLibraryCommands(program: Command): void {
  program.commandsGroup('With the running system:');
  addImportCommand(program);
  addListCommands(program);
  addShowCommand(program);
  addReviseCommand(program);
  addReanalyzeCommand(program);
}
