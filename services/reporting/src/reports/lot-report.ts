import type { Scope } from '@coilbench/api';
import { getChart, getDesign, getLotSummary, streamResultRows, type Queryable } from '@coilbench/read-model';
import { mainMetrics, MAX_LISTED_SAMPLES, type LotReport } from '@coilbench/reports';

export async function readLotReport(database: Queryable, scope: Scope): Promise<LotReport> {
  const report: LotReport = { ...(await getLotSummary(database, scope)), charts: [], samples: [] };
  for (const metric of mainMetrics(report.statistics)) {
    const chart = await getChart(database, scope, metric);
    report.charts.push({ ...chart, design: (await getDesign(database, chart.designId)).name });
  }
  for await (const rows of streamResultRows(database, scope)) {
    report.samples.push(...rows.slice(0, MAX_LISTED_SAMPLES - report.samples.length));
    if (report.samples.length === MAX_LISTED_SAMPLES) break;
  }
  return report;
}
