import type { Command } from 'commander';
import { addAlertCommands, addBaselineCommands } from './drift';
import { addPlanCommands } from './plan';
import { addScheduleCommands } from './schedule';
import { addStatsCommands } from './stats';
import { addTestCommand } from './test-command';
import { addWatchCommand } from './watch';

export function addProductionCommands(program: Command): void {
  program.commandsGroup('Production testing:');
  addTestCommand(program);
  addWatchCommand(program);
  addPlanCommands(program);
  addStatsCommands(program);
  addAlertCommands(program);
  addBaselineCommands(program);
  addScheduleCommands(program);
}
