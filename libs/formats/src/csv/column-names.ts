/** What a column measures. `other` covers gain, group delay, parallel equivalents and the like. */
export type Subject = 'reflection' | 'impedance' | 'admittance' | 'transmission' | 'other';
export type Part = 'real' | 'imaginary' | 'magnitude' | 'decibels' | 'loss' | 'swr' | 'phase';

export interface Column {
  index: number;
  name: string;
  subject?: Subject;
  part?: Part;
  /** Which of several traces or ports the column belongs to, where its name says so. */
  port?: number;
  trace?: string;
  /** Turns the values into ohms, siemens or degrees. */
  scale: number;
}

/** The first match counts. Patterns see the name as lower-case words with a space on each side. */
const SUBJECTS: readonly (readonly [RegExp, Subject])[] = [
  [/ s ?(?:2 ?1|1 ?2) | transmission | gain | insertion | thru /, 'transmission'],
  [/ (?:rp|xp|zp|[lc][sp]?|q|delay|parallel|inductance|capacitance) /, 'other'],
  [/ (?:z|zs|zin|z 11|impedance|impedanz|theta|r|rs|x|xs|jx|resistance|reactance) /, 'impedance'],
  [/ (?:y|y 11|admittance|g|b|conductance|susceptance) /, 'admittance'],
  [/ ohms? /, 'impedance'],
  [/ s ?(?:1 ?1|2 ?2) | (?:s|gamma|rho|refl\w*|return|returnloss|rl|v?swr) /, 'reflection'],
];
const PARTS: readonly (readonly [RegExp, Part])[] = [
  [/ v?swr /, 'swr'],
  [/ (?:phase|phs|ph|phi|ang|angle|arg|theta|deg|degrees?|rad|radians?) /, 'phase'],
  [/ (?:return ?loss|rl) /, 'loss'],
  [/ (?:db|logmag|log mag\w*|mlog) /, 'decibels'],
  [/ (?:im|imag|imaginary|x|xs|jx|reactance|b|susceptance) /, 'imaginary'],
  [/ (?:re|real|r|rs|resistance|g|conductance) /, 'real'],
  [
    / (?:mag|magn|magnitude|abs|absolute?|linmag|lin|mlin|modulus|amplitude|rho|z|zs|impedance|gamma) /,
    'magnitude',
  ],
];
const OHM_PREFIXES: Record<string, number> = { m: 1e-3, k: 1e3, K: 1e3, M: 1e6 };

export function describeColumn(name: string, index: number): Column {
  const words = wordsOf(name);
  const part = PARTS.find(([pattern]) => pattern.test(words))?.[1];
  const port = / s ?(1 ?1|2 ?2) /.exec(words)?.[1][0];
  return {
    index,
    name,
    subject: SUBJECTS.find(([pattern]) => pattern.test(words))?.[1],
    // |X| has lost its sign.
    part: part === 'imaginary' && / abs /.test(words) ? undefined : part,
    port: port ? Number(port) : undefined,
    trace: / (?:tr|trc|trace|mem|memory) \d+ /.exec(words)?.[0],
    scale: scaleOf(name, words),
  };
}

export function isMagnitude({ part }: Column): boolean {
  return part === 'magnitude' || part === 'decibels' || part === 'loss' || part === 'swr';
}

function wordsOf(name: string): string {
  const words = name
    .normalize('NFKC')
    .replace(/[mkKM]?(?:Ω|[oO]hms?\b)/g, ' ohm ')
    .replace(/d ?B|\bD [bB]\b/g, ' db ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\|([^|]*)\|/g, ' abs $1 ')
    .replace(/γ/g, ' gamma ')
    .replace(/θ/g, ' theta ')
    .replace(/[°∠φ]/g, ' deg ')
    .replace(/\b(re|im|db|mag|ang)(?=[szy]\d)/g, '$1 ')
    .match(/[a-z]+|\d+/g);
  return ` ${words?.join(' ') ?? ''} `;
}

function scaleOf(name: string, words: string): number {
  if (/ rad(?:ians?)? /.test(words)) return 180 / Math.PI;
  if (/[([ ]mS\b/.test(name)) return 1e-3;
  return OHM_PREFIXES[/(?<![A-Za-z])([mkKM]) ?(?:Ω|[oO]hm)/.exec(name.normalize('NFKC'))?.[1] ?? ''] ?? 1;
}
