import type { Calibration } from '@coilbench/api';
import { CALIBRATION_FRESH_DAYS } from '@coilbench/events';
import { useState, type ReactElement } from 'react';
import { Badge } from '../../ui';

const DAY_MS = 86_400_000;

export function CalibrationAge({ calibration }: { calibration: Calibration }): ReactElement {
  const [now] = useState(Date.now);
  const days = Math.max(Math.floor((now - Date.parse(calibration.measuredAt)) / DAY_MS), 0);
  if (days > CALIBRATION_FRESH_DAYS) return <Badge tone="warn">{days} days: verify before use</Badge>;
  return <Badge tone="good">{['Under a day', '1 day'][days] ?? `${days} days`}</Badge>;
}
