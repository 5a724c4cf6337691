import { Problem, type Warning } from '@coilbench/problem';
import { excerpt, type Line } from '../text/lines';

const TRANSMISSION = /(?<![a-z\d])(?:db|ang|mag|re|im)?s[_[(]?(?:2,?1|1,?2)(?!\d)/i;
const REFLECTION = /s[_[(]?(?:1,?1|2,?2)(?!\d)/i;
/** A column heading or a setting, as opposed to a remark or a product's name. */
const DECLARATION = /^s(?:21|12)\b|\b(?:freq\w*|param\w*|trace\w*|trc\d*|meas\w*|s1p file)\b/i;

/** One-port files have no place to say which parameter they hold, so analysers say it in a comment. */
export function transmissionWarnings(comments: readonly Line[]): Warning[] {
  const mentions = comments.filter(({ text }) => TRANSMISSION.test(text) && !REFLECTION.test(text));
  if (mentions.length === 0) return [];
  const declarations = comments.filter(({ text }) => DECLARATION.test(text));
  const declared = mentions.find((comment) => declarations.includes(comment));
  const { number, text } = declared ?? mentions[0];
  const evidence = `The comment on line ${number}, ${excerpt(text)},`;
  if (declared && !declarations.some((comment) => REFLECTION.test(comment.text))) {
    throw new Problem(
      'transmission-data',
      `${evidence} says that the file holds transmission (S21 or S12), which gives no impedance. Export S11 instead, or remove the comment if it is wrong.`,
    );
  }
  return [
    {
      code: 'transmission-comment',
      message: `${evidence} mentions transmission (S21 or S12). The data was read as S11: check that it is.`,
    },
  ];
}

export function usesPowerWaves(comments: readonly Line[]): boolean {
  return comments.some(({ text }) => /power[ -](?:wave|definition)/i.test(text));
}

export function saysNotRenormalised(comments: readonly Line[]): boolean {
  return comments.some(({ text }) => /data is not renormali[sz]ed/i.test(text));
}
