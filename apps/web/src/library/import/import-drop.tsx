import { routes } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import { useApi } from '../../api';
import { FileDrop, Restricted } from '../../ui';
import { ImportDialog } from './import-dialog';

interface Props {
  /** Without it, the dialog asks for a project. */
  projectId?: string;
  design?: string;
  sample?: string;
}

/** Takes sweep files, and asks how to import them. */
export function ImportDrop({ projectId, ...destination }: Props): ReactElement {
  const [files, setFiles] = useState<File[]>();
  const project = useApi(routes.getProject, projectId ? { params: { id: projectId } } : undefined).data;
  return (
    <Restricted needs={routes.importFile} title="Importing files">
      <div className="slim-drop">
        <FileDrop label="Choose files" multiple onFiles={setFiles}>
          Drop sweep files here to import them: Touchstone or CSV.
        </FileDrop>
      </div>
      {files && (project ?? !projectId) && (
        <ImportDialog files={files} project={project} {...destination} onClose={() => setFiles(undefined)} />
      )}
    </Restricted>
  );
}
