import { routes, type Calibration } from '@coilbench/api';
import { toName, type InstrumentState } from '@coilbench/events';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, queryClient } from '../../api';
import { Button, ErrorNotice, FileDrop, Notice, Restricted } from '../../ui';
import { bytesOf } from '../files/bytes-of';

interface Props {
  /** The instrument that the calibration will belong to. */
  owner?: InstrumentState;
  onImported: (calibration: Calibration) => void;
}

export function CalibrationImport({ owner, onImported }: Props): ReactElement {
  const upload = useMutation({
    mutationFn: async (file: File) => {
      const query = {
        fileName: toName(file.name) ?? undefined,
        instrument: owner?.key,
        simulated: owner?.simulated,
      };
      return client.call(routes.importCalibration, { query, body: await bytesOf(file) });
    },
    onSuccess: () => queryClient.invalidateQueries(),
  });
  const send = ([file]: File[]): void =>
    upload.mutate(file, { onSuccess: (imported) => imported.warnings.length === 0 && onImported(imported) });
  return (
    <Restricted needs={routes.importCalibration}>
      <FileDrop label="Import a calibration" busy={upload.isPending} onFiles={send}>
        Drop a Coilbench CSV or a NanoVNA-Saver .cal file here.
      </FileDrop>
      <ErrorNotice error={upload.error} title={upload.variables?.name} />
      {!!upload.data?.warnings.length && (
        <Notice tone="warn" action={<Button onClick={() => onImported(upload.data)}>Use it anyway</Button>}>
          {upload.data.warnings.join(' ')}
        </Notice>
      )}
    </Restricted>
  );
}
