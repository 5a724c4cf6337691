import { useAddress } from '../../ui';

export interface Ticks {
  ids: string[];
  set: (id: string, on: boolean) => void;
  clear: () => void;
}

/** The ticked measurements. They are kept in the address, so they outlast searching, paging and going back. */
export function useTicks(): Ticks {
  const [address, change] = useAddress();
  const ids = address.get('ticked')?.split(',') ?? [];
  return {
    ids,
    set: (id, on) => change({ ticked: [...ids.filter((other) => other !== id), ...(on ? [id] : [])].join() }),
    clear: () => change({ ticked: undefined }),
  };
}
