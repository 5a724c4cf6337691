import { routes } from '@coilbench/api';
import { instrumentNameSchema, type StationState } from '@coilbench/events';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { client, useAction, useApi } from '../../api';
import { Button, ChoiceField, FormDialog, SelectField, TextField } from '../../ui';

const CLOCKS = [
  { value: 'usual', label: '520 MHz' },
  { value: 'early', label: '500 MHz' },
];
const MAX_DEVICE_LENGTH = 260;

export function AddInstrumentDialog({
  stations,
  onClose,
}: {
  stations: StationState[];
  onClose: () => void;
}): ReactElement {
  const drivers = useApi(routes.listDrivers, {}, { immutable: true }).data ?? [];
  const [station, setStation] = useState(stations[0].id);
  const [driver, setDriver] = useState('minivna-pro');
  const [typedDevice, setDevice] = useState<string>();
  const [typedName, setName] = useState('');
  const [clock, setClock] = useState('usual');
  const add = useAction(routes.addInstrument);
  const detect = useAction(routes.scanStation);
  // A scan greets instruments, so it runs when the dialog opens and not at every change elsewhere.
  const ports = useQuery({
    queryKey: ['ports', station],
    queryFn: () => client.call(routes.scanStation, { params: { station }, body: {} }),
    staleTime: 'static',
    gcTime: 0,
  });

  const present = stations.find(({ id }) => id === station)?.instruments ?? [];
  const free = (ports.data ?? []).filter(({ path }) => !present.some(({ device }) => device === path));
  const networked = driver === 'scpi';
  const device = typedDevice ?? (networked ? '' : (free.find(({ usbId }) => usbId)?.path ?? ''));
  const isTaken = (name: string): boolean => present.some((instrument) => instrument.name === name);
  let usualName = driver;
  for (let count = 2; isTaken(usualName); count++) usualName = `${driver}-${count}`;
  const name = typedName.trim() || usualName;
  const nameError = isTaken(name)
    ? 'The station has an instrument of this name. Remove that first, or choose another name.'
    : instrumentNameSchema.safeParse(name).error && 'Use only letters, digits, - and _.';
  const portHint =
    free.length > 0
      ? `Free ports: ${free.map(({ path, description }) => (description ? `${path} (${description})` : path)).join(', ')}.`
      : ports.isPending
        ? 'Looking for ports…'
        : 'The station sees no free serial port. Plug the instrument in, or type its port.';

  const submit = (): void => {
    if (nameError) return;
    const early = driver === 'minivna-pro' && clock === 'early';
    const body = { driver, device: device.trim(), clock: early ? (500e6 as const) : undefined };
    add.mutate({ params: { station, instrument: name }, body }, { onSuccess: onClose });
  };

  return (
    <FormDialog
      title="Add an instrument"
      onClose={onClose}
      action={add}
      submit={{ label: 'Add', run: submit }}
    >
      {stations.length > 1 && (
        <SelectField
          label="Station"
          value={station}
          onChange={setStation}
          options={stations.map(({ id }) => ({ value: id, label: id }))}
        />
      )}
      <SelectField
        label="Model"
        value={driver}
        onChange={setDriver}
        options={drivers
          .filter(({ name }) => name !== 'simulator')
          .map(({ name, title }) => ({ value: name, label: title }))}
      />
      <TextField
        label={networked ? 'Network address' : 'Port'}
        required
        maxLength={MAX_DEVICE_LENGTH}
        placeholder={networked ? 'analyser:5025' : 'COM4 or /dev/ttyUSB0'}
        suggestions={networked ? undefined : free.map(({ path }) => path)}
        hint={networked ? 'Switch on the analyser’s Telnet server first.' : portHint}
        error={detect.error?.message}
        value={device}
        onChange={setDevice}
      />
      {free.some(({ path }) => path === device) && (
        <div className="row">
          <Button
            busy={detect.isPending}
            onClick={() => detect.mutate({ params: { station }, body: { device } }, { onSuccess: onClose })}
          >
            Find out the model and add it
          </Button>
        </div>
      )}
      {driver === 'minivna-pro' && (
        <ChoiceField
          label="Clock"
          hint="See the label on its underside. The wrong one shifts every frequency by 4 %."
          options={CLOCKS}
          value={clock}
          onChange={setClock}
        />
      )}
      <TextField
        label="Name"
        placeholder={usualName}
        hint="Its calibrations are kept under this name."
        error={add.isIdle || add.isError ? nameError : undefined}
        value={typedName}
        onChange={setName}
      />
    </FormDialog>
  );
}
