import { Problem } from '@coilbench/problem';
import { complex } from '@coilbench/rf';
import { formatQuantity } from '@coilbench/units';
import { resonantFrequency } from '../design/circuit';
import type { SweepKind } from '../schema/settings';
import { equivalentCoil } from './coil/equivalent-coil';
import { fitCoil, type CoilFit } from './coil/fit-coil';
import { reflectionAt, valuesOf } from './fitting/curve';
import { BOARD_CURVE } from './resonance/board-curve';
import { findDips, type Dip } from './resonance/dips';
import { fitCard, type CardFit } from './resonance/fit-card';
import { fitMatched, type MatchedFit } from './resonance/fit-matched';
import { OPEN_PORT, SHORTED_PORT, spanText } from './screening';
import { lowEnd, quantileOver, type Survey } from './survey';

/** In Γ: beyond this a curve says nothing about the sweep. */
const HOPELESS_MISFIT = 0.12;
/** Less than this is a piece of wire. */
const LEAST_INDUCTANCE = 15e-9;
/** A dip absorbs this much where it is a match, and not a mere loss. */
const MATCHING_DIP = 0.5;
/** In ln f: 6 to 30 MHz round the usual carrier. */
const NEAR_CARRIER = 0.8;
/** In Γ: more than a sound measurement leaves. */
const POOR_MISFIT = 0.01;

/** What a sweep may be. Each model is fitted when it is first asked for, and is undefined where it does not apply. */
export class Candidates {
  private readonly dips: Dip[];

  constructor(
    private readonly survey: Survey,
    private readonly carrier: number,
    private readonly target: number,
  ) {
    // A wide sweep may hold stray resonances that are deeper than the one which matters.
    const weight = ({ frequency, height }: Dip): number =>
      height / (1 + (2 * Math.log(frequency / carrier)) ** 2);
    this.dips = findDips(survey).sort((a, b) => weight(b) - weight(a));
  }

  readonly coil = once((): CoilFit | undefined => {
    const fit = fitCoil(this.survey, this.carrier);
    if (!fit || !(fit.residuals.misfit < HOPELESS_MISFIT)) return undefined;
    const { inductance, resistance } = equivalentCoil(fit);
    const q = (2 * Math.PI * this.carrier * inductance) / Math.abs(resistance);
    return inductance > LEAST_INDUCTANCE && inductance < 1e-2 && q > 1 ? fit : undefined;
  });

  readonly matched = once((): MatchedFit | undefined => {
    const matched = this.dips.length > 0 ? fitMatched(this.survey, this.dips[0], this.target) : undefined;
    return matched && matched.fit.residuals.misfit < HOPELESS_MISFIT ? matched : undefined;
  });

  readonly card = once((): CardFit | undefined => {
    const [dip] = this.dips;
    const fit = dip && fitCard(this.survey, dip);
    if (!fit) return undefined;
    const { coupledInductance, loopInductance, loss, resonance } = valuesOf(fit);
    const isCoupled = coupledInductance > 0 && coupledInductance < 0.7 * loopInductance;
    const isAtDip = Math.abs(Math.log(resonance)) < 0.3 && loss < 0.4;
    return isCoupled && isAtDip && fit.residuals.misfit < 0.1 * dip.height ? fit : undefined;
  });

  /** The most telling dip near the carrier that the coil's curve lacks. */
  strayDip(coil: CoilFit): Dip | undefined {
    return this.dips.find(({ frequency, absorbed, height }) => {
      const lack = absorbed - (1 - complex.norm(reflectionAt(coil, frequency)));
      return lack > height / 3 && Math.abs(Math.log(frequency / this.carrier)) < NEAR_CARRIER;
    });
  }

  kind(): SweepKind | undefined {
    const isMatch = this.dips.length > 0 && this.dips[0].absorbed > MATCHING_DIP;
    // C1 blocks direct current, which a coil or a pick-up loop passes.
    if (isMatch && this.startsCapacitive() && this.matched()) return 'matched';
    const coil = this.coil();
    const isBare = coil && !this.strayDip(coil) && !(isMatch && this.dipsAtSelfResonance(coil));
    if (isBare && coil.residuals.misfit < 3 * POOR_MISFIT) return 'coil';
    const card = this.card();
    if (card && !this.matchesBetterThan(card)) return 'tag';
    if ((isMatch || !coil) && this.matched()) return 'matched';
    return coil && 'coil';
  }

  /** Why the sweep is not of the wanted kind, or of any. */
  refusal(wanted: SweepKind | undefined): Problem {
    const found = this.kind();
    if (found === undefined || wanted === undefined) return this.nothingFound(wanted);
    const dip = formatQuantity(this.dips[0]?.frequency, 'Hz');
    if (wanted === 'coil') {
      return new Problem(
        'not-a-coil',
        `This is not a bare coil: it resonates at ${dip}, like ${found === 'tag' ? 'a loop with a card nearby. Take the card away' : 'a matched antenna. Disconnect the matching capacitors'}, or analyse it as ${found}.`,
      );
    }
    if (found !== 'coil') {
      return new Problem(
        'wrong-kind',
        `The resonance at ${dip} is that of ${found === 'tag' ? 'a card on a pick-up loop' : 'a matched antenna'}. Analyse the sweep as ${found}.`,
      );
    }
    return wanted === 'tag'
      ? new Problem(
          'no-card',
          `The sweep shows the pick-up loop but no card's resonance from ${spanText(this.survey.sweep)}. Lay the card closer to the loop, sweep wider, or check the card for a broken coil.`,
        )
      : new Problem(
          'bare-coil',
          'This is a bare coil, which shows no dip in S11 until it is matched. Analyse it as a coil to get its matching parts; if they are fitted already, check C1 for a short.',
        );
  }

  /** A parallel circuit of a few ohms' reactance has a coil's curve, but is a match. */
  private dipsAtSelfResonance(coil: CoilFit): boolean {
    const { inductance, capacitance } = equivalentCoil(coil);
    const [{ frequency, width }] = this.dips;
    return Math.abs(Math.log(frequency / resonantFrequency(inductance, capacitance))) < width / 2;
  }

  /** A cable turns a board until it looks inductive, and roughly like a card. */
  private matchesBetterThan({ residuals: { misfit } }: CardFit): boolean {
    const matched = misfit > POOR_MISFIT / 5 ? this.matched() : undefined;
    return matched?.fit.curve === BOARD_CURVE && matched.fit.residuals.misfit < misfit / 8;
  }

  private startsCapacitive(): boolean {
    return quantileOver(lowEnd(this.survey.smooth), 0.5, (_, im) => im) < 0;
  }

  private nothingFound(wanted: SweepKind | undefined): Problem {
    const { smooth } = this.survey;
    const mostly = (figure: (re: number, im: number) => number): number => quantileOver(smooth, 0.1, figure);
    const isLossless = mostly((re, im) => re * re + im * im) > 0.9;
    const startsAt = quantileOver(lowEnd(smooth), 0.5, (re) => re);
    if (isLossless && startsAt < -0.9 && mostly((_, im) => im) > -0.05) return SHORTED_PORT();
    if (isLossless && startsAt > 0.95) return OPEN_PORT();
    return new Problem(
      wanted === 'coil' ? 'not-a-coil' : wanted ? 'no-resonance' : 'unrecognised-sweep',
      `From ${spanText(smooth)} the sweep shows ${wanted === 'coil' ? 'no coil' : wanted ? 'no resonance' : 'neither a coil nor a resonance'}. Check that the antenna is connected, with no open lead, and that the sweep is calibrated; if it is a tuned antenna, sweep wider.`,
    );
  }
}

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}
