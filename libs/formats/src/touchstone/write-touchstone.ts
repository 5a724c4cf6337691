import { REFERENCE_IMPEDANCE, type Sweep } from '@coilbench/rf';

/** A one-port Touchstone 1 file that reads back to the very same floats. */
export function writeTouchstone({ frequency, re, im }: Sweep, comments: readonly string[] = []): string {
  const lines = comments
    .flatMap((comment) => comment.split(/[\p{Cc}\u2028\u2029]+/u))
    .map((line) => `! ${line}`);
  lines.push(`# Hz S RI R ${REFERENCE_IMPEDANCE}`);
  for (let i = 0; i < frequency.length; i++) lines.push(`${frequency[i]} ${re[i]} ${im[i]}`);
  return `${lines.join('\n')}\n`;
}
