import { useSyncExternalStore } from 'react';
import { recall, remember } from './use-remembered';

type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const listeners = new Set<() => void>();

function currentTheme(): Theme {
  const chosen = recall('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

function apply(): void {
  document.documentElement.dataset.theme = currentTheme();
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

apply();
systemIsDark.addEventListener('change', apply);

/** Choosing the system's own theme goes back to following the system. */
export function setTheme(theme: Theme): void {
  remember('theme', (theme === 'dark') === systemIsDark.matches ? 'system' : theme);
  apply();
}

export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, currentTheme);
}
