import { Problem, type Warning } from '@coilbench/problem';
import { excerpt, type Line } from '../text/lines';

const TRANSMISSION =
  /(?<![a-z\d])(?:db|ang|mag|re|im)?s[_[(]?(?:2,?1|1,?2)(?!\d| ?=)|^transmission(?![ _-]?line)/i;
const REFLECTION = /s[_[(]?(?:1,?1|2,?2)(?!\d)|reflection/i;
const REFERENCE = /(?:^z0|(?:port|ref\w*\.?|system) ?(?:impedance|resistance))[\s:=]*(\d+(?:\.\d+)?)/i;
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

/** A remark proves nothing, but one that names another reference than the header must not pass unseen. */
export function otherReferenceWarnings(comments: readonly Line[], used: readonly number[]): Warning[] {
  const other = comments.find(({ text }) => !used.includes(Number(REFERENCE.exec(text)?.[1] ?? used[0])));
  if (!other) return [];
  const message = `The comment on line ${other.number}, ${excerpt(other.text)}, names another reference impedance than the ${used[0]} Ω that was used. If it is right, put its value after the R of the option line.`;
  return [{ code: 'other-reference-in-comment', message }];
}

export function usesPowerWaves(comments: readonly Line[]): boolean {
  return comments.some(({ text }) => /power[ -](?:wave|definition)/i.test(text));
}

export function saysNotRenormalised(comments: readonly Line[]): boolean {
  return comments.some(({ text }) => /data is not renormali[sz]ed/i.test(text));
}
