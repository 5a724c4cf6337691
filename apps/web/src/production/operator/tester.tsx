import { routes, type PlanVersion } from '@coilbench/api';
import { useEffect, useRef, useState, type FormEvent, type ReactElement } from 'react';
import { useSweepTask } from '../../api';
import type { Bench } from '../../instruments';
import { ChecksTable } from '../../result';
import { Button, Notice, Panel, TextField, Warnings } from '../../ui';
import { VerdictBoard } from './verdict-board';

interface Props {
  bench: Bench;
  plan: PlanVersion;
  request: { project: string; lot?: string; operator?: string };
}

/** Serial, Enter, verdict, and the field is ready again: a scanner is all that the operator needs. */
export function Tester({ bench: { params, choice, portExtension }, plan, request }: Props): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [serial, setSerial] = useState<string>();
  const [tooEarly, setTooEarly] = useState<string>();
  const task = useSweepTask(routes.measure);
  const measurement = task.outcome?.measurement;

  useEffect(() => {
    // A scanner types wherever the focus is, also after a click on something else.
    const takeKeys = ({ key, target, ctrlKey, metaKey }: KeyboardEvent): void => {
      const typing = (target as Element).closest('input, select, textarea, dialog');
      if (/^\S$/u.test(key) && !ctrlKey && !metaKey && !typing) field.current?.focus();
    };
    addEventListener('keydown', takeKeys);
    return () => removeEventListener('keydown', takeKeys);
  }, []);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    field.current?.focus();
    const scanned = typed.trim();
    if (scanned === '') return;
    setTyped('');
    // Queued, it would be measured before anybody had changed the sample.
    setTooEarly(task.running ? scanned : undefined);
    if (task.running) return;
    setSerial(scanned);
    task.start({
      params,
      body: { ...request, ...choice, serial: scanned, planId: plan.id, settings: { portExtension } },
    });
  };

  return (
    <>
      <form className="row bottom serial-form" onSubmit={submit}>
        <TextField
          ref={field}
          autoFocus
          label="Serial"
          placeholder="Scan or type it, then press Enter"
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={setTyped}
        />
        <Button type="submit" variant="primary" large>
          Test
        </Button>
      </form>
      {tooEarly && (
        <Notice tone="bad" title={`${tooEarly} was not tested`}>
          It was scanned while {serial} was being measured. Attach it, and scan it again.
        </Notice>
      )}
      <VerdictBoard serial={serial} task={task} />
      <Warnings warnings={measurement?.warnings ?? []} />
      {!!measurement?.judgement?.checks.length && (
        <Panel flush>
          <ChecksTable checks={measurement.judgement.checks} />
        </Panel>
      )}
    </>
  );
}
