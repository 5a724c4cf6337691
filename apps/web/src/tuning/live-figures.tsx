import type { LiveFrame } from '@coilbench/api';
import { formatNominal } from '@coilbench/units';
import type { ReactElement } from 'react';
import { gradeOf } from '../network';
import { Figure, Figures, formatChange, formatImpedance, formatReturnLoss, formatValue } from '../ui';

export function LiveFigures({ frame, target }: { frame?: LiveFrame; target: number }): ReactElement {
  const { resonance, carrier, frequency = NaN, kind } = frame ?? {};
  const { tone, word } = carrier ? gradeOf(carrier.returnLoss) : {};
  const atCarrier = frame ? `At ${formatNominal(frequency, 'Hz')}` : 'At the carrier';
  return (
    <Figures large>
      <Figure
        label="Resonance"
        value={formatValue(resonance?.frequency, 'Hz', 5)}
        note={
          resonance ? `${formatChange(resonance.frequency - frequency, 'Hz')} from the carrier` : 'None found'
        }
      />
      <Figure label="Q" value={formatValue(resonance?.unloadedQ, '')} note="Unloaded" />
      <Figure
        label="Impedance"
        value={formatImpedance(carrier?.impedance)}
        note={`${atCarrier}; the target is ${formatNominal(target, 'Ω')}`}
      />
      {kind === 'tag' ? (
        <Figure
          label="Capacitance"
          value={formatChange(resonance?.capacitanceChange, '%')}
          note="To bring the card to the carrier"
        />
      ) : (
        <Figure
          label="Return loss"
          tone={tone}
          value={formatReturnLoss(carrier?.returnLoss)}
          note={word ? `${atCarrier}: ${word}` : atCarrier}
        />
      )}
    </Figures>
  );
}
