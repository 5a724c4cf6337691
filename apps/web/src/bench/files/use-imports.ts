import { routes, type Measurement } from '@coilbench/api';
import type { ReadOptions } from '@coilbench/formats';
import { noticeOf } from '@coilbench/problem';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { client, queryClient } from '../../api';
import { useDestination, type Destination } from '../../instruments';
import { bytesOf } from './bytes-of';

export interface ImportedFile {
  file: File;
  measurement?: Measurement;
  error?: string;
}

interface Extras extends ReadOptions {
  calibrationId?: string;
}

export interface Imports {
  destination: Destination;
  /** The latest batch, with the outcomes known so far. */
  files: ImportedFile[];
  running: boolean;
  send: (files: File[], extras?: Extras) => void;
}

/** Sends files one by one; a bad one does not stop the others. `onSingle` gets the result of a lone good file. */
export function useImports(onSingle: (measurement: Measurement) => void): Imports {
  const destination = useDestination();
  const [files, setFiles] = useState<ImportedFile[]>([]);
  const { project, design } = destination.request;

  const importOne = async (file: File, extras?: Extras): Promise<ImportedFile> => {
    try {
      const query = { project, design, fileName: file.name, ...extras };
      const measurement = await client.call(routes.importFile, { query, body: await bytesOf(file) });
      return { file, measurement, error: measurement.error };
    } catch (error) {
      return { file, error: noticeOf(error).message };
    }
  };
  const batch = useMutation({
    mutationFn: async ({ chosen, extras }: { chosen: File[]; extras?: Extras }) => {
      let outcomes: ImportedFile[] = chosen.map((file) => ({ file }));
      setFiles(outcomes);
      for (const [index, file] of chosen.entries()) {
        outcomes = outcomes.with(index, await importOne(file, extras));
        setFiles(outcomes);
      }
      return outcomes;
    },
    onSettled: () => queryClient.invalidateQueries(),
  });
  const onSuccess = ([{ measurement, error }, ...others]: ImportedFile[]): void => {
    if (measurement && !error && others.length === 0) onSingle(measurement);
  };
  return {
    destination,
    files,
    running: batch.isPending,
    send: (chosen, extras) => batch.mutate({ chosen, extras }, { onSuccess }),
  };
}
