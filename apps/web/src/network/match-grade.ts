import type { Tone } from '../ui';

/** At 20 dB, 1 % of the power comes back; at 10 dB, 10 %. */
export function gradeOf(returnLoss: number): { tone: Tone; word: string } {
  if (returnLoss >= 20) return { tone: 'good', word: 'well matched' };
  return returnLoss >= 10 ? { tone: 'warn', word: 'nearly matched' } : { tone: 'bad', word: 'not matched' };
}
