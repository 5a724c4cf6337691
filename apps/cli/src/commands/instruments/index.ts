import type { Command } from 'commander';

export function addInstrumentCommands(program: Command): void {
  program.commandsGroup('Instruments:');
}
