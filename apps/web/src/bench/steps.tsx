import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../ui';

export const STEPS = ['connect', 'calibrate', 'measure', 'parts'] as const;
export type Step = (typeof STEPS)[number];

const TITLES: Record<Step, string> = {
  connect: 'Connect',
  calibrate: 'Calibrate',
  measure: 'Measure',
  parts: 'Parts',
};

export interface StepState {
  summary: string;
  done: boolean;
  open: boolean;
}

interface Props {
  current: Step;
  states: Record<Step, StepState>;
  onChoose: (step: Step) => void;
  children: ReactNode;
}

/** The path from plugging in to the parts, with the current step's content below it. */
export function Steps({ current, states, onChoose, children }: Props): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const shown = useRef(current);
  useEffect(() => {
    // The button that led here has gone, and would leave the keyboard at the top of the page.
    if (shown.current !== current) content.current?.focus({ preventScroll: true });
    shown.current = current;
  }, [current]);
  return (
    <>
      <nav aria-label="Steps">
        <ol className="steps">
          {STEPS.map((step, index) => {
            const { summary, done, open } = states[step];
            return (
              <li key={step} className={done ? 'done' : undefined}>
                <button
                  type="button"
                  aria-current={step === current ? 'step' : undefined}
                  disabled={!open}
                  onClick={() => onChoose(step)}
                >
                  <span className="step-mark" aria-hidden>
                    {done ? <Icon name="check" /> : index + 1}
                  </span>
                  <b>{TITLES[step]}</b>
                  <span className="step-summary" title={summary}>
                    {summary}
                  </span>
                </button>
              </li>
            );
          })}
        </ol>
      </nav>
      <div ref={content} className="stack step-content" tabIndex={-1}>
        {children}
      </div>
    </>
  );
}
