import { routes } from '@coilbench/api';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api';
import { describeSettings } from '../settings';
import { DownloadButton, Facts, formatTime, Loaded, Panel, SimulatedBadge } from '../ui';
import { formatNominal } from '@coilbench/units';
import { RawCharts } from './measured-charts';
import { RecalibrateButton } from './recalibrate-button';
import type { ResultContext } from './result-context';
import { ResultHistory } from './result-history';

/** All that a result rests on, in the order of the pipeline. */
export function Trail(context: ResultContext): ReactElement {
  const { measurement, stored } = context;
  const hasSweep = measurement.points > 0;
  return (
    <>
      <div className="columns narrow">
        <RawSweep {...context} />
        <Panel title="2. Calibration" actions={hasSweep && <RecalibrateButton {...context} />}>
          {stored.calibrationId ? (
            <CalibrationFacts id={stored.calibrationId} />
          ) : (
            <p>{withoutCalibration(context)}</p>
          )}
        </Panel>
        <Settings {...context} />
      </div>
      <ResultHistory {...context} />
      <RawCharts measurement={measurement} />
    </>
  );
}

function RawSweep({ measurement }: ResultContext): ReactElement {
  const { id, source, points } = measurement;
  const origin =
    source.kind === 'file'
      ? { File: source.fileName, Format: source.format }
      : { Instrument: source.model, Address: source.instrument, Firmware: source.firmware };
  return (
    <Panel
      title="1. Raw sweep"
      actions={
        points > 0 && (
          <DownloadButton route={routes.exportSweep} request={{ params: { id }, query: { stage: 'raw' } }}>
            Raw file
          </DownloadButton>
        )
      }
    >
      <Facts
        facts={{
          ...origin,
          Points: points || 'None could be read',
          Measured: formatTime(measurement.measuredAt),
          Station: measurement.station,
          Operator: measurement.operator,
          'Recorded by': measurement.recordedBy,
          Id: <code>{id}</code>,
        }}
      />
    </Panel>
  );
}

function withoutCalibration({ measurement: { source } }: ResultContext): string {
  if (source.kind === 'file') return 'None here: the file counts as already corrected.';
  return source.ownCalibration
    ? 'The instrument’s own.'
    : 'None: the instrument’s reading was taken as it is.';
}

function CalibrationFacts({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useApi(routes.getCalibration, { params: { id } })}>
      {({ name, simulated, measuredAt, instrument, fixture, spans }) => (
        <Facts
          facts={{
            Name: (
              <>
                <Link to={`/library/calibrations/${id}`}>{name}</Link>{' '}
                <SimulatedBadge simulated={simulated} />
              </>
            ),
            Measured: formatTime(measuredAt),
            Instrument: instrument,
            Fixture: fixture,
            Covers: spans
              .map(({ start, stop }) => `${formatNominal(start, 'Hz', 4)} to ${formatNominal(stop, 'Hz', 4)}`)
              .join(', '),
          }}
        />
      )}
    </Loaded>
  );
}

function Settings({ design, stored }: ResultContext): ReactElement {
  const plan = useApi(routes.getPlan, stored.planId ? { params: { id: stored.planId } } : undefined, {
    immutable: true,
  }).data;
  const own = describeSettings(stored.overrides);
  const settings = Object.entries(describeSettings(stored.settings)).map(
    ([name, value]): [string, ReactNode] => [
      name,
      <>
        {value} {name in own && <small>for this measurement</small>}
      </>,
    ],
  );
  return (
    <Panel title="3. Settings">
      <Facts
        facts={{
          Design: (
            <Link to={`/library/designs/${design.id}`}>
              {design.name}, revision {stored.designRevision}
            </Link>
          ),
          ...(settings.length > 0 ? Object.fromEntries(settings) : { Settings: 'All automatic' }),
          'Test plan': plan && <Link to={`/production/plans/${plan.id}`}>Version {plan.version}</Link>,
          Algorithm: stored.algorithm && `Version ${stored.algorithm}`,
        }}
      />
    </Panel>
  );
}
