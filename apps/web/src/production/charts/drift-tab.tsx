import { routes, type ControlChart, type Design } from '@coilbench/api';
import { describeDrift, isMetric } from '@coilbench/production';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { ChoiceField, formatTime, Loaded, Notice, useAddress } from '../../ui';
import { NoResults } from '../project/no-results';
import { ScopeBar } from '../project/scope-bar';
import type { ScopeRequest } from '../project/use-scope';
import { formatCount } from '../wording';
import { BaselinePanel } from './baseline-panel';
import { ControlPlot, type Spacing } from './control-plot';
import { useMetricPair, type MetricChoice } from './use-metric-pair';

const SPACINGS = [
  { value: 'even', label: 'In order' },
  { value: 'time', label: 'By date' },
] as const;

export function DriftTab({ scope, designs }: { scope: ScopeRequest; designs: Design[] }): ReactElement {
  const [address, change] = useAddress();
  const spacing: Spacing = address.get('spacing') === 'time' ? 'time' : 'even';
  const metric = [address.get('metric') ?? ''].find(isMetric);
  const first = useApi(
    routes.getChart,
    { ...scope, query: { ...scope.query, metric } },
    { keepPrevious: true },
  );
  const designId = scope.query.designId ?? first.data?.designId ?? designs[0].id;
  return (
    <>
      <div className="row bottom spread">
        <ScopeBar projectId={scope.params.id} designs={designs} current={designId} />
        <ChoiceField
          label="Spacing"
          options={SPACINGS}
          value={spacing}
          onChange={(chosen) => change({ spacing: chosen })}
        />
      </div>
      <Loaded query={first}>{(chart) => <Charts first={chart} scope={scope} spacing={spacing} />}</Loaded>
    </>
  );
}

function Charts({
  first,
  scope,
  spacing,
}: {
  first: ControlChart;
  scope: ScopeRequest;
  spacing: Spacing;
}): ReactElement {
  const choices = useMetricPair([...new Set([first.metric, ...first.metrics])], first.metric);
  const second = useApi(
    routes.getChart,
    choices[1] && {
      ...scope,
      query: { ...scope.query, designId: first.designId, metric: choices[1].metric },
    },
    { keepPrevious: true },
  );
  if (first.metrics.length === 0) return <NoResults />;
  const charts = second.data && choices[1] ? [first, second.data] : [first];
  const plot = (chart: ControlChart, { field }: MetricChoice, height: number): ReactElement =>
    chart.points.length > 0 ? (
      <ControlPlot chart={chart} spacing={spacing} tools={field} height={height} />
    ) : (
      <div className="panel panel-body stack">
        <div className="row end">{field}</div>
        <NoResults />
      </div>
    );
  return (
    <>
      {charts.map((chart, i) => (
        <DriftNotice key={i} chart={chart} />
      ))}
      {plot(first, choices[0], 270)}
      {choices[1] && <Loaded query={second}>{(chart) => plot(chart, choices[1], 170)}</Loaded>}
      <Footnote chart={first} />
      <BaselinePanel projectId={scope.params.id} charts={charts} />
    </>
  );
}

function DriftNotice({ chart: { metric, drift } }: { chart: ControlChart }): ReactNode {
  return (
    drift && (
      <Notice tone="warn" title={describeDrift(metric, drift)}>
        It began about {formatTime(drift.since)}
        {drift.calibrationChanged
          ? ', as a new calibration came into use. Suspect the bench: verify the calibration and measure a known sample.'
          : '. Measure a known sample: if it reads as before, the product has changed and not the bench.'}
      </Notice>
    )
  );
}

function Footnote({ chart: { thinned, count, calibrations } }: { chart: ControlChart }): ReactElement {
  return (
    <small>
      Dashed: the baseline and its 3 σ limits in grey, the moving average’s limits in orange, calibrations in
      green. Click a point, or press Enter on it, to open its measurement.
      {thinned &&
        ` Of ${formatCount(count)} results, the lowest and highest of each stretch are drawn; choose fewer days to see all.`}
      {calibrations.length > 0 && ' Latest calibrations: '}
      {calibrations.slice(-5).map(({ id, name }, i) => (
        <Fragment key={id}>
          {i > 0 && '; '}
          <Link to={`/library/calibrations/${id}`}>{name}</Link>
        </Fragment>
      ))}
    </small>
  );
}
