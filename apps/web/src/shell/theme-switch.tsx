import type { ReactElement } from 'react';
import { IconButton, setTheme, useTheme } from '../ui';

export function ThemeSwitch(): ReactElement {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return <IconButton icon={other} label={`Switch to the ${other} theme`} onClick={() => setTheme(other)} />;
}
