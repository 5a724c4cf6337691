/** File systems allow 255 bytes, and a character may take four. */
const LONGEST_SUBJECT = 50;

/** Such as `coil-7-report.pdf` for the sample `coil-7.s1p`. */
export function fileNameOf(subject: string, ending: string): string {
  const stem = subject.replace(/\.(s\dp|ts|csv)$/i, '');
  return `${[...stem].slice(0, LONGEST_SUBJECT).join('')}-${ending}`;
}
