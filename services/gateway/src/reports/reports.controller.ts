import { routes, type InputOf } from '@coilbench/api';
import { Controller } from '@nestjs/common';
import type { Attachment } from '../http/attachment';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { LotFiles } from './lot-files.service';
import { ResultFiles } from './result-files.service';

@Controller()
export class ReportsController {
  constructor(
    private readonly results: ResultFiles,
    private readonly lots: LotFiles,
  ) {}

  @Serves(routes.reportPdf)
  pdf(@Input() input: InputOf<typeof routes.reportPdf>): Promise<Attachment> {
    return this.results.pdf(input);
  }

  @Serves(routes.reportCsv)
  csv(@Input() input: InputOf<typeof routes.reportCsv>): Promise<Attachment> {
    return this.results.csv(input);
  }

  @Serves(routes.exportSweep)
  sweep(@Input() input: InputOf<typeof routes.exportSweep>): Promise<Attachment> {
    return this.results.sweep(input);
  }

  @Serves(routes.exportParts)
  parts(@Input() input: InputOf<typeof routes.exportParts>): Promise<Attachment> {
    return this.results.parts(input);
  }

  @Serves(routes.exportNetlist)
  netlist(@Input() input: InputOf<typeof routes.exportNetlist>): Promise<Attachment> {
    return this.results.netlist(input);
  }

  @Serves(routes.lotReportPdf)
  lotPdf(@Input() input: InputOf<typeof routes.lotReportPdf>): Promise<Attachment> {
    return this.lots.pdf(input);
  }

  @Serves(routes.lotReportCsv)
  lotCsv(@Input() input: InputOf<typeof routes.lotReportCsv>): Promise<Attachment> {
    return this.lots.csv(input);
  }
}
