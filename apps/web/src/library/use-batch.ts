import type { Measurement } from '@coilbench/api';
import { useEffect, useRef, useState } from 'react';
import { queryClient } from '../api';
import { readRefusal } from './import/read-refusal';

/** What became of one item: its measurement, or why the request was refused. */
export type Outcome<Item> = { item: Item } & ({ measurement: Measurement } | { refusal: string });

export interface Batch<Item> {
  outcomes: Outcome<Item>[];
  total: number;
  running: boolean;
  start: (items: readonly Item[], send: (item: Item) => Promise<Measurement>) => void;
}

/** Sends items one by one. A refusal does not stop the rest; leaving does, after the item under way. */
export function useBatch<Item>(): Batch<Item> {
  const [outcomes, setOutcomes] = useState<Outcome<Item>[]>([]);
  const [total, setTotal] = useState(0);
  const isShown = useRef(true);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  const run = async (items: readonly Item[], send: (item: Item) => Promise<Measurement>): Promise<void> => {
    setOutcomes([]);
    setTotal(items.length);
    for (const item of items) {
      if (!isShown.current) break;
      const outcome = await send(item).then(
        (measurement) => ({ item, measurement }),
        (error: unknown) => ({ item, refusal: readRefusal(error) }),
      );
      setOutcomes((earlier) => [...earlier, outcome]);
    }
    await queryClient.invalidateQueries();
  };
  return { outcomes, total, running: outcomes.length < total, start: (items, send) => void run(items, send) };
}
