import { useMemo, useSyncExternalStore } from 'react';
import type { z } from 'zod';

const listeners = new Set<() => void>();
/** Each tab goes on with what it first read, so that two tabs can work with two instruments. */
const texts = new Map<string, string | null>();

export function recall(key: string): string | null {
  if (!texts.has(key)) texts.set(key, withStorage((storage) => storage.getItem(`coilbench.${key}`)) ?? null);
  return texts.get(key) ?? null;
}

export function remember(key: string, text: string): void {
  texts.set(key, text);
  withStorage((storage) => storage.setItem(`coilbench.${key}`, text));
  for (const listener of listeners) listener();
}

function onRemembered(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A browser may forbid storage; choices then last until the page is closed. */
function withStorage<Value>(work: (storage: Storage) => Value): Value | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** State that this browser keeps between visits. The schema's `catch` value holds at first, and for what does not fit. */
export function useRemembered<Value>(
  key: string,
  schema: z.ZodCatch<z.ZodType<Value>>,
): [Value, (value: Value) => void] {
  const text = useSyncExternalStore(onRemembered, () => recall(key));
  const value = useMemo(() => schema.parse(parseJson(text)), [schema, text]);
  return [value, (changed) => remember(key, JSON.stringify(changed))];
}

/** Undefined for anything that is not JSON. */
export function parseJson(text: string | null): unknown {
  try {
    return text === null ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
