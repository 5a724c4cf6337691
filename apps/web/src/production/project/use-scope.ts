import type { Scope } from '@coilbench/api';
import { useAddress } from '../../ui';

/** A part of a project's results, as the routes of its statistics take it. */
export interface ScopeRequest {
  params: { id: string };
  query: Omit<Scope, 'projectId'>;
}

/** The start or the end of a day in the browser's time zone. */
export function timeOfDay(day: string | null, end: 'from' | 'to'): string | undefined {
  const time = new Date(`${day}T${end === 'from' ? '00:00:00' : '23:59:59.999'}`);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

export function useScope(projectId: string): ScopeRequest {
  const [address] = useAddress();
  const [designId, lot, station] = ['design', 'lot', 'station'].map((name) => address.get(name) ?? undefined);
  const [from, to] = (['from', 'to'] as const).map((end) => timeOfDay(address.get(end), end));
  return { params: { id: projectId }, query: { designId, lot, station, from, to } };
}
