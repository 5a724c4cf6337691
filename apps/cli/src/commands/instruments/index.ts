import type { Command } from 'commander';
import { addPortsCommand } from './ports';
import { addSweepCommand } from './sweep';

export function addInstrumentCommands(program: Command): void {
  program.commandsGroup('Instruments:');
  addPortsCommand(program);
  addSweepCommand(program);
}
