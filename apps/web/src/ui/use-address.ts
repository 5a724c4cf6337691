import { useLocation, useNavigate } from 'react-router';
import { useMemo } from 'react';

type Changes = Record<string, string | undefined>;

/** The parameters of the page's address, and a way to change some. An empty value removes its parameter. */
export function useAddress(): [URLSearchParams, (changes: Changes, options?: { push: boolean }) => void] {
  const { search } = useLocation();
  const navigate = useNavigate();
  const change = (changes: Changes, options?: { push: boolean }): void => {
    // Read afresh, so that two changes in one event both hold.
    const parameters = new URLSearchParams(window.location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) parameters.set(name, value);
      else parameters.delete(name);
    }
    void navigate(
      { pathname: window.location.pathname, search: parameters.toString() },
      { replace: !options?.push },
    );
  };
  return [useMemo(() => new URLSearchParams(search), [search]), change];
}
