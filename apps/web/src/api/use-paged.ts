import type { Page, RequestOf, ResponseOf, Route } from '@coilbench/api';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { NavigationType, useNavigationType } from 'react-router';
import { useApi } from './use-api';

type ItemOf<R extends Route> = ResponseOf<R> extends Page<infer Item> ? Item : never;

export interface Paged<Item> {
  query: UseQueryResult<Page<Item>>;
  /** From 1. */
  number: number;
  previous?: () => void;
  next?: () => void;
}

/** The cursors that led to the page last shown of each listing. */
const lastShown = new Map<string, string[]>();

/** One page of a listing at a time. Another request starts at the first page; going back returns to the same. */
export function usePaged<R extends Route>(route: R, request: RequestOf<R>, limit = 25): Paged<ItemOf<R>> {
  const key = JSON.stringify([route.path, request]);
  const cameBack = useNavigationType() === NavigationType.Pop;
  const [trail, setTrail] = useState({ key, cursors: (cameBack && lastShown.get(key)) || [] });
  useEffect(() => void lastShown.set(trail.key, trail.cursors), [trail]);
  const cursors = trail.key === key ? trail.cursors : [];
  const { query: filter } = request as { query?: object };
  const paged = { ...(request as object), query: { ...filter, limit, cursor: cursors.at(-1) } };
  const query = useApi(route, paged as RequestOf<R>, { keepPrevious: true }) as Paged<ItemOf<R>>['query'];
  const following = query.isPlaceholderData ? null : query.data?.next;
  return {
    query,
    number: cursors.length + 1,
    previous: cursors.length > 0 ? () => setTrail({ key, cursors: cursors.slice(0, -1) }) : undefined,
    next: following ? () => setTrail({ key, cursors: [...cursors, following] }) : undefined,
  };
}
