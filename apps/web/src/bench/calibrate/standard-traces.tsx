import type { Trace } from '@coilbench/api';
import { STANDARDS, type Standard } from '@coilbench/rf';
import { useMemo, type ReactElement } from 'react';
import { Plot, type Series } from '../../charts';
import { STANDARD_LABELS } from '../../library/calibrations/calibration-files';

const FREQUENCY = { label: 'Frequency', unit: 'Hz' };
const HEIGHT = 150;

/** Raw readings have a scale of the instrument's own, so they have no place on a Smith chart. */
export function StandardTraces({ traces }: { traces: Partial<Record<Standard, Trace>> }): ReactElement {
  const [levels, phases] = useMemo(() => {
    const seriesOf = (valueOf: (re: number, im: number) => number): Series[] =>
      STANDARDS.flatMap((standard, colour) => {
        const trace = traces[standard];
        if (!trace) return [];
        const y = trace.re.map((re, i) => valueOf(re, trace.im[i]));
        return [{ label: STANDARD_LABELS[standard], colour, x: trace.frequency, y }];
      });
    return [
      seriesOf((re, im) => 20 * Math.log10(Math.hypot(re, im))),
      seriesOf((re, im) => (180 * Math.atan2(im, re)) / Math.PI),
    ];
  }, [traces]);
  return (
    <>
      <div className="columns">
        <Plot
          title="Raw level"
          x={FREQUENCY}
          left={{ label: 'Level', unit: 'dB' }}
          series={levels}
          height={HEIGHT}
        />
        <Plot
          title="Raw phase"
          x={FREQUENCY}
          left={{ label: 'Phase', unit: '°' }}
          series={phases}
          height={HEIGHT}
        />
      </div>
      <small>
        Expect smooth curves: short and open at a similar level and about 180° apart, and the load well below
        both.
      </small>
    </>
  );
}
