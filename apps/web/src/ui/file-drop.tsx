import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './button';

interface Props {
  /** On the button that opens the file chooser. */
  label: string;
  multiple?: boolean;
  busy?: boolean;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

export function FileDrop({ label, multiple, busy, onFiles, children }: Props): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [hovering, setHovering] = useState(false);
  const take = (files: FileList | null): void => {
    if (files?.length && !busy) onFiles([...files].slice(0, multiple ? undefined : 1));
  };
  return (
    <div
      className={hovering ? 'file-drop hovering' : 'file-drop'}
      onDragOver={(event) => {
        event.preventDefault();
        setHovering(true);
      }}
      onDragLeave={() => setHovering(false)}
      onDrop={(event) => {
        event.preventDefault();
        setHovering(false);
        take(event.dataTransfer.files);
      }}
    >
      <p>{children}</p>
      <Button icon="upload" busy={busy} onClick={() => chooser.current?.click()}>
        {label}
      </Button>
      <input
        ref={chooser}
        type="file"
        hidden
        aria-label={label}
        multiple={multiple}
        onChange={({ target }) => {
          take(target.files);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </div>
  );
}
