import type { Advice } from '@coilbench/antenna';
import { routes } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { PRESET_PARTS } from '@coilbench/simulation';
import type { ReactElement } from 'react';
import { useAction } from '../api';
import { pathOf } from '../instruments';
import type { SettingsForm } from '../settings';
import { Button, ErrorNotice } from '../ui';

type Board = keyof typeof PRESET_PARTS;

const FIRST_BOARD: Board = 'untuned-board';

interface Props {
  instrument: InstrumentState;
  form: SettingsForm;
  advice?: Advice;
}

/** Stands in for the soldering iron, so that the whole loop can be tried without hardware. */
export function SimulatedBoard({ instrument, form, advice }: Props): ReactElement {
  const attach = useAction(routes.attachToSimulator);
  const [preset] = instrument.device.split(',');
  const board = preset in PRESET_PARTS ? (preset as Board) : undefined;
  const fit = (attached: string, settings: SettingsForm['value']): void =>
    attach.mutate(
      { params: pathOf(instrument), body: { attached } },
      { onSuccess: () => form.onChange(settings) },
    );
  const solder = ({ stock }: Advice): void => {
    const [c1, c2] = [stock.c1.value, stock.c2.value];
    fit(`${preset},c1=${c1},c2=${c2}`, { ...form.value, c1, c2 });
  };
  return (
    <>
      {board && advice && (
        <Button busy={attach.isPending} onClick={() => solder(advice)}>
          Solder these in the simulator
        </Button>
      )}
      <Button
        variant={board ? 'quiet' : 'primary'}
        onClick={() => fit(FIRST_BOARD, PRESET_PARTS[FIRST_BOARD])}
      >
        Try an untuned board
      </Button>
      <ErrorNotice error={attach.error} />
    </>
  );
}
