import { Option } from 'commander';

export interface JsonFlag {
  json?: boolean;
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON in SI units, one object on each line');
}

export function examples(...commandLines: readonly string[]): string {
  return `\nExamples:\n${commandLines.map((line) => `  coilbench ${line}`).join('\n')}`;
}
