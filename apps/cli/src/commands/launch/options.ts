import { InvalidArgumentError, Option } from 'commander';

export function dataOption(): Option {
  return new Option('--data <dir>', "the data folder (default: this user's own)").env('COILBENCH_DATA');
}

/** An empty variable counts as not set, as it does for every other setting. */
export function parsePort(text: string): number | undefined {
  if (text === '') return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number up to 65535.');
}
