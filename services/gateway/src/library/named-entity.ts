import { deriveId, type EventLog } from '@coilbench/event-log';
import type { EventType, Logged } from '@coilbench/events';
import { Problem } from '@coilbench/problem';

/**
 * Makes an entity, or finds the one of this name. The id follows from the name, so requests that race
 * make the same one. An id whose owner has since been renamed is passed over.
 */
export async function createNamed<Data extends { id: string; name: string }>(
  log: EventLog,
  eventType: EventType<Data>,
  scope: string,
  state: Omit<Data, 'id'> & { name: string },
  actor: string,
): Promise<Logged<Data>> {
  for (let attempt = 0; ; attempt++) {
    const id = deriveId(eventType.type, scope, state.name, attempt);
    const saved = await log.update(eventType, id, actor, (current) => current ?? ({ ...state, id } as Data));
    if (saved.data.name === state.name) return saved;
  }
}

export function refuseTakenName(
  what: string,
  id: string,
  namesake: { id: string; name: string } | undefined,
): void {
  if (namesake && namesake.id !== id) {
    throw new Problem(
      'name-taken',
      `Another ${what} is called "${namesake.name}". Choose a different name.`,
      'conflict',
    );
  }
}
