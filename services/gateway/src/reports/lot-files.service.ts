import type { InputOf, routes } from '@coilbench/api';
import { checkedScope, Database, getLotSummary, getProject, streamResultRows } from '@coilbench/read-model';
import { lotCsv } from '@coilbench/reports';
import { Injectable } from '@nestjs/common';
import type { Attachment } from '../http/attachment';
import { fileNameOf } from './file-name';
import { Renderings } from './renderings.service';

@Injectable()
export class LotFiles {
  constructor(
    private readonly database: Database,
    private readonly renderings: Renderings,
  ) {}

  async pdf({ params, query, signal }: InputOf<typeof routes.lotReportPdf>): Promise<Attachment> {
    const scope = await checkedScope(this.database, params.id, query);
    const { name } = await getProject(this.database, scope.projectId);
    const body = await this.renderings.fetch({ report: 'lot-pdf', ...scope }, signal);
    return { fileName: fileNameOf(query.lot ?? name, 'lot-report.pdf'), body };
  }

  /** No job makes this one: it has no limit of size, so it goes straight from the database to the client. */
  async csv({ params, query }: InputOf<typeof routes.lotReportCsv>): Promise<Attachment> {
    const scope = await checkedScope(this.database, params.id, query);
    const summary = await getLotSummary(this.database, scope);
    const body = lotCsv(summary, streamResultRows(this.database, scope), query);
    return { fileName: fileNameOf(query.lot ?? summary.project, 'lot-report.csv'), body };
  }
}
