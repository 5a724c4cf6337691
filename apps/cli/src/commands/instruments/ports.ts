import { recognise, scanPorts, type ScannedPort } from '@coilbench/instruments';
import type { Command } from 'commander';
import { formatTable, printJson, printLine } from '../../output';

export function addPortsCommand(program: Command): void {
  program
    .command('ports')
    .description('list serial ports and the instruments on them')
    .argument('[device]', 'a port to try every protocol on; otherwise only known USB ids are greeted')
    .option('--json', 'print a line of JSON for each port')
    .action(async (device: string | undefined, flags: { json?: boolean }) => {
      printPorts(device === undefined ? await scanPorts() : [await recognise(device)], flags.json);
    });
}

export function printPorts(ports: readonly ScannedPort[], json?: boolean): void {
  if (json) return ports.forEach(printJson);
  if (ports.length === 0)
    return printLine('There are no serial ports. Plug the instrument in and switch it on.');
  const rows = ports.map(({ path, usbId, description, driver, model, firmware, error }) => [
    path,
    usbId ?? '',
    driver ?? '',
    error ?? (model ? `${model} ${firmware ?? ''}` : (description ?? '')),
  ]);
  printLine(formatTable([['Port', 'USB id', 'Driver', 'Device'], ...rows]));
  if (ports.some(({ driver }) => !driver)) printLine('\nName a port to find out which instrument is on it.');
}
