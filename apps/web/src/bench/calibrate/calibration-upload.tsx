import { routes } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client } from '../../api';
import { uploadOf, type CalibrationUpload } from '../../library/calibrations/calibration-files';
import { Button, ErrorNotice, FileDrop, Notice, Restricted } from '../../ui';

interface Upload {
  send: (
    read: () => Promise<CalibrationUpload>,
    description: { name?: string; owner?: InstrumentState },
  ) => void;
  running: boolean;
  failed: boolean;
  /** Why it was refused, or the warnings that the user has to accept. */
  outcome: ReactElement;
}

export function useCalibrationUpload(onStored: (id: string) => void): Upload {
  const upload = useMutation({
    mutationFn: async ([read, { name, owner }]: Parameters<Upload['send']>) => {
      const { fileName, body, warnings } = await read();
      const query = { fileName, name, instrument: owner?.key, simulated: owner?.simulated };
      const stored = await client.call(routes.importCalibration, { query, body });
      return { id: stored.id, warnings: [...warnings, ...stored.warnings] };
    },
  });
  const { data, error } = upload;
  return {
    send: (...request) =>
      upload.mutate(request, { onSuccess: ({ id, warnings }) => warnings.length === 0 && onStored(id) }),
    running: upload.isPending,
    failed: upload.isError,
    outcome: data?.warnings.length ? (
      <Notice tone="warn" action={<Button onClick={() => onStored(data.id)}>Use it anyway</Button>}>
        {data.warnings.join(' ')}
      </Notice>
    ) : (
      <ErrorNotice error={error} />
    ),
  };
}

interface Props {
  /** The instrument that the calibration will belong to. */
  owner?: InstrumentState;
  onImported: (id: string) => void;
}

export function CalibrationImport({ owner, onImported }: Props): ReactElement {
  const { send, running, outcome } = useCalibrationUpload(onImported);
  return (
    <Restricted needs={routes.importCalibration}>
      <FileDrop
        label="Import a calibration"
        busy={running}
        onFiles={([whole]) => send(() => uploadOf({ whole }), { owner })}
      >
        Drop a Coilbench CSV or a NanoVNA-Saver .cal file here.
      </FileDrop>
      {outcome}
    </Restricted>
  );
}
