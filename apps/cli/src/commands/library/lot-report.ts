import { routes } from '@coilbench/api';
import type { Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { checkedEnding, saveDownload } from '../../connection/download';
import { designNamed, projectNamed } from '../../connection/look-up';

interface LotReportFlags extends ConnectionFlags {
  output: string;
  project: string;
  lot?: string;
  design?: string;
  station?: string;
  decimalComma?: boolean;
}

export function addLotReportCommand(program: Command): void {
  const command = program
    .command('lot-report')
    .description("save a lot's yield, statistics and samples")
    .requiredOption('--project <name>', 'the project')
    .requiredOption('-o, --output <file>', 'a .pdf or .csv file')
    .option('--lot <name>', 'only this lot (default: all)')
    .option('--design <name>', 'only this design')
    .option('--station <name>', 'only this station')
    .option('--decimal-comma', 'a .csv with semicolons and decimal commas');
  addConnectionOptions(command).action(saveLotReport);
}

async function saveLotReport(flags: LotReportFlags): Promise<void> {
  const { output, lot, station, decimalComma } = flags;
  const ending = checkedEnding(output, decimalComma ? ['.csv'] : ['.pdf', '.csv']);
  const client = connectTo(flags);
  const project = await projectNamed(client, flags.project);
  const design = flags.design === undefined ? undefined : await designNamed(client, project, flags.design);
  const request = { params: { id: project.id }, query: { lot, station, designId: design?.id, decimalComma } };
  await saveDownload(
    output,
    await client.send(ending === '.pdf' ? routes.lotReportPdf : routes.lotReportCsv, request),
  );
}
