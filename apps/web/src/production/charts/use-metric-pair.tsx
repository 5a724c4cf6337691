import { WATCHED_METRICS } from '@coilbench/production';
import type { ReactElement } from 'react';
import { SelectField, useAddress } from '../../ui';
import { metricOptions } from '../wording';

export interface MetricChoice {
  /** The parameter of the address that holds it. */
  place: string;
  metric: string;
  field: ReactElement;
}

const PLACES = { metric: 'First result shown', second: 'Second result shown' };

/** Two of the metrics to show: those in the address, or else resonance (or inductance) and Q. `first` overrides both. */
export function useMetricPair(metrics: readonly string[], first?: string): MetricChoice[] {
  const [address, change] = useAddress();
  const choices: MetricChoice[] = [];
  for (const [place, label] of Object.entries(PLACES)) {
    const metric = [first ?? '', address.get(place) ?? '', ...WATCHED_METRICS, ...metrics].find(
      (name) => metrics.includes(name) && name !== choices[0]?.metric,
    );
    if (metric === undefined) break;
    const options = metricOptions(metrics.filter((name) => name !== choices[0]?.metric));
    const field = (
      <SelectField
        hideLabel
        label={label}
        options={options}
        value={metric}
        onChange={(chosen) => change({ [place]: chosen })}
      />
    );
    choices.push({ place, metric, field });
  }
  return choices;
}
