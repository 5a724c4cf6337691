import type { Route } from '@coilbench/api';
import { noticeOf } from '@coilbench/problem';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useRefusal } from '../api';
import { Button } from './button';
import type { Tone } from './figures';
import { Icon } from './icon';

interface MessageProps {
  title?: string;
  /** The next step. */
  action?: ReactNode;
  children?: ReactNode;
}

const ICONS = { neutral: 'info', info: 'info', good: 'check', warn: 'warning', bad: 'warning' } as const;

export function Notice({
  tone = 'info',
  title,
  action,
  children,
}: MessageProps & { tone?: Tone }): ReactElement {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={ICONS[tone]} />
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {action && <div className="row">{action}</div>}
    </div>
  );
}

/** Shows nothing without an error. */
export function ErrorNotice({ error, ...rest }: MessageProps & { error: unknown }): ReactNode {
  return (
    !!error && (
      <Notice tone="bad" {...rest}>
        {noticeOf(error).message}
      </Notice>
    )
  );
}

/** Shows its children to those who may call the route, and to others why not. */
export function Restricted({
  needs,
  title,
  children,
}: MessageProps & { needs: Pick<Route, 'role'> }): ReactNode {
  const refusal = useRefusal(needs);
  if (!refusal) return children;
  return (
    <Notice tone="neutral" title={title}>
      {refusal}
    </Notice>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): ReactNode {
  return (
    warnings.length > 0 && (
      <Notice tone="warn">
        <ul aria-label="Warnings">
          {[...new Set(warnings)].map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </Notice>
    )
  );
}

export function Empty({ title, action, children }: MessageProps): ReactElement {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action && <div className="row">{action}</div>}
    </div>
  );
}

export function Loading({ children = 'Loading…' }: { children?: ReactNode }): ReactElement {
  return (
    <p className="loading" role="status">
      <span className="spinner" />
      {children}
    </p>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** The loading and error states of a reading. What was read earlier stays through an outage. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <ErrorNotice
      error={query.error}
      action={<Button onClick={() => void query.refetch()}>Try again</Button>}
    />
  );
}

interface ProgressProps {
  label: string;
  /** As `useSweepTask` gives it. */
  task: {
    running: boolean;
    progress?: { done: number; total: number };
    cancel: () => void;
    cancelled: boolean;
    error: Error | null;
  };
}

/** A sweep's progress with its Cancel button, or why it ended without a result. */
export function SweepProgress({ label, task }: ProgressProps): ReactNode {
  if (task.cancelled) return <Notice tone="neutral">Cancelled. Nothing was stored.</Notice>;
  if (!task.running) return <ErrorNotice error={task.error} />;
  const { done, total } = task.progress ?? {};
  return (
    <div className="sweep-progress">
      <progress aria-label={label} value={done} max={total} />
      <span className="muted">{total ? `${done} of ${total} points` : 'Starting…'}</span>
      <Button onClick={task.cancel}>Cancel</Button>
    </div>
  );
}
