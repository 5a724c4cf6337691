import { ApiClient, DEFAULT_URL } from '@coilbench/api';
import { Problem } from '@coilbench/problem';
import { Option, type Command } from 'commander';

export interface ConnectionFlags {
  url?: string;
  token?: string;
}

export function addConnectionOptions(command: Command): Command {
  return command
    .optionsGroup('Connection:')
    .addOption(
      new Option('--url <address>', `the running system (default: ${DEFAULT_URL})`).env('COILBENCH_URL'),
    )
    .addOption(new Option('--token <token>', 'an API token, where login is required').env('COILBENCH_TOKEN'));
}

export function connectTo({ url = DEFAULT_URL, token }: ConnectionFlags): ApiClient {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new Problem('bad-url', `--url "${url}" is not an address. Write it like ${DEFAULT_URL}.`);
  }
  return new ApiClient(url, token);
}
