import { routes, type ParkedMessage } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useAction, useApi } from '../api';
import { Button, Empty, ErrorNotice, formatTime, Loaded, Notice, Panel, Table, type Column } from '../ui';

export function ParkedMessages(): ReactElement {
  const parked = useApi(routes.listParked, {});
  const retry = useAction(routes.retryParked);
  const columns: Column<ParkedMessage>[] = [
    { title: 'Parked', cell: ({ parkedAt }) => <span className="nowrap">{formatTime(parkedAt)}</span> },
    { title: 'Step', cell: ({ consumer }) => consumer },
    { title: 'Message', kind: 'number', cell: ({ messageSequence }) => messageSequence },
    { title: 'Cause', cell: ({ error }) => <span className="notes">{error}</span> },
    {
      title: 'Actions',
      kind: 'control',
      cell: ({ id, messageSequence }) => (
        <Button
          needs={routes.retryParked}
          aria-label={`Retry message ${messageSequence}`}
          busy={retry.isPending && retry.variables.params.id === id}
          onClick={() => retry.mutate({ params: { id } })}
        >
          Retry
        </Button>
      ),
    },
  ];
  return (
    <>
      <p className="muted">
        A service sets aside a message that it cannot handle, so that the rest go on. The message stays in the
        log: remove the cause, then retry.
      </p>
      <ErrorNotice error={retry.error} title="The message is still parked" />
      {retry.isSuccess && <Notice tone="good">Message {retry.data.messageSequence} is handled.</Notice>}
      <Panel flush>
        <Loaded query={parked}>
          {(rows) =>
            rows.length > 0 ? (
              <Table label="Parked messages" columns={columns} rows={rows} keyOf={({ id }) => id} />
            ) : (
              <Empty title="Nothing is parked" />
            )
          }
        </Loaded>
      </Panel>
    </>
  );
}
