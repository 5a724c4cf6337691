export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const of = (re: number, im = 0): Complex => ({ re, im });
export const polar = (magnitude: number, radians: number): Complex =>
  of(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
export const add = (a: Complex, b: Complex): Complex => of(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => of(a.re - b.re, a.im - b.im);
export const scale = (a: Complex, factor: number): Complex => of(a.re * factor, a.im * factor);
export const multiply = (a: Complex, b: Complex): Complex =>
  of(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const conjugate = (a: Complex): Complex => of(a.re, -a.im);
export const norm = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => Math.sqrt(norm(a));
export const arg = (a: Complex): number => Math.atan2(a.im, a.re);
export const inverse = (a: Complex): Complex => scale(conjugate(a), 1 / norm(a));
export const divide = (a: Complex, b: Complex): Complex => multiply(a, inverse(b));
/** Two impedances in parallel. */
export const parallel = (a: Complex, b: Complex): Complex => divide(multiply(a, b), add(a, b));
