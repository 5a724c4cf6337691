import type { Command } from 'commander';
import { addImportOptions, FileSender, type ImportFlags } from '../../connection/file-sender';
import { formatMeasurement, measurementLine, runBatch } from '../../output';

const FILES_UNDER_WAY = 16;

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .summary('send sweep files through the pipeline')
    .description(
      "Send sweep files through the pipeline and print their results. Design flags apply to these files only, on top of the design's settings.",
    )
    .argument('<files...>', 'Touchstone or CSV sweeps')
    .option('--no-wait', 'print each id as soon as the sweep is safely stored')
    .option('--json', 'one JSON object per file');
  addImportOptions(command)
    .addHelpText('after', '\nExample:\n  coilbench import coil.s1p --project "Door reader" --chip PN5180')
    .action(async (files: string[], flags: ImportFlags & { wait: boolean; json?: boolean }) => {
      const sender = FileSender.prepare(flags);
      await runBatch(files, {
        json: flags.json,
        concurrency: FILES_UNDER_WAY,
        async process(file) {
          const stored = await (await sender).store(file);
          return flags.wait ? measurementLine(await (await sender).result(stored)) : stored;
        },
        describe: formatMeasurement,
      });
    });
}
