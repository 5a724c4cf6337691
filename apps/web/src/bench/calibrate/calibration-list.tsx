import { routes, type Calibration } from '@coilbench/api';
import { describeSpans } from '@coilbench/rf';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { usePaged } from '../../api';
import { Button, formatTime, Loaded, SimulatedBadge } from '../../ui';

const PAGE_SIZE = 5;

interface Props {
  /** Only this instrument's. */
  instrument?: string;
  empty: string;
  actions: (calibration: Calibration) => ReactNode;
}

export function CalibrationList({ instrument, empty, actions }: Props): ReactElement {
  const { query, previous, next } = usePaged(routes.listCalibrations, { query: { instrument } }, PAGE_SIZE);
  return (
    <Loaded query={query}>
      {({ items }) =>
        items.length === 0 ? (
          <p className="muted">{empty}</p>
        ) : (
          <>
            <ul className="item-list" aria-label="Calibrations">
              {items.map((calibration) => {
                const { id, name, measuredAt, fixture, spans, simulated } = calibration;
                return (
                  <li key={id}>
                    <div>
                      <div className="row">
                        <Link to={`/library/calibrations/${id}`}>{name}</Link>
                        <SimulatedBadge simulated={simulated && !instrument} />
                      </div>
                      <small>
                        {[formatTime(measuredAt), fixture, describeSpans(spans)].filter(Boolean).join(' · ')}
                      </small>
                    </div>
                    {actions(calibration)}
                  </li>
                );
              })}
            </ul>
            {(previous ?? next) && (
              <div className="row end">
                <Button variant="quiet" disabled={!previous} onClick={previous}>
                  Newer
                </Button>
                <Button variant="quiet" disabled={!next} onClick={next}>
                  Older
                </Button>
              </div>
            )}
          </>
        )
      }
    </Loaded>
  );
}
