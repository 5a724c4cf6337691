import { useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from '../ui';
import type { LegendEntry } from './canvas';
import { cssColour, type Colour } from './plot-model';

interface Props {
  title: string;
  /** In front of the buttons that every chart has. */
  tools?: ReactNode;
  onSave: () => void;
  children: ReactNode;
}

/** A panel round a chart, which can fill the window and be saved as an image. */
export function ChartFrame({ title, tools, onSave, children }: Props): ReactElement {
  const heading = useId();
  const [full, setFull] = useState(false);
  useEffect(() => {
    if (!full) return;
    const leave = ({ key }: KeyboardEvent): void => void (key === 'Escape' && setFull(false));
    addEventListener('keydown', leave);
    return () => removeEventListener('keydown', leave);
  }, [full]);
  return (
    <section
      className={full ? 'panel chart full-window' : 'panel chart'}
      aria-labelledby={heading}
      // The keyboard must not wander among controls that the chart covers.
      onBlur={({ currentTarget, relatedTarget }) =>
        relatedTarget && !currentTarget.contains(relatedTarget) && setFull(false)
      }
    >
      <div className="panel-head">
        <h2 id={heading}>{title}</h2>
        <div className="chart-tools">
          {tools}
          <IconButton icon="download" label="Save as an image" onClick={onSave} />
          <IconButton
            icon={full ? 'close' : 'expand'}
            label={full ? 'Leave the full window' : 'Fill the window'}
            onClick={() => setFull(!full)}
          />
        </div>
      </div>
      {children}
    </section>
  );
}

/** The place of the cursor, and what each trace reads there. */
export function Legend({ at, entries }: { at?: ReactNode; entries: readonly LegendEntry[] }): ReactElement {
  return (
    <ul className="legend" aria-label="Readings at the cursor">
      {at && (
        <li>
          <b>{at}</b>
        </li>
      )}
      {entries.map(({ label, colour, reading }, i) => (
        <li key={i}>
          <Swatch colour={colour} />
          <span>{label}</span> <b>{reading}</b>
        </li>
      ))}
    </ul>
  );
}

export function Swatch({ colour }: { colour: Colour }): ReactElement {
  return <i className="swatch" style={{ background: cssColour(colour) }} />;
}
