import type { Command } from 'commander';
import { addDoctorCommand } from './doctor/doctor';
import { addServiceCommand } from './service';
import { addStationLoginCommand } from './station-login';
import { addUpCommand } from './up';

export function addLaunchCommands(program: Command): void {
  program.commandsGroup('Starting the system:');
  addUpCommand(program);
  addServiceCommand(program);
  addStationLoginCommand(program);
  addDoctorCommand(program);
}
