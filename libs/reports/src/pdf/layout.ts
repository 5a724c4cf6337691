import type { Point } from '@coilbench/drawing';
import type { Pen } from './pen';
import { lineHeightOf, type TextStyle } from './theme';

/** Content that has been measured, and is never split over pages. */
export interface Block {
  height: number;
  /** Whether it can use `extra` height, as charts do to fill their page. */
  stretchy?: boolean;
  draw(topLeft: Point, extra?: number): void;
}

/** Content that can be laid out at any width. */
export type Content = (pen: Pen, width: number) => Block;

const COLUMN_GAP = 16;
const MOST_STRETCH = 0.7;
/** More characters than any line holds. Measuring all the rest of a long text for each line would be slow. */
const LONGEST_LINE = 300;

export function space(height: number): Content {
  return () => ({ height, draw: () => undefined });
}

export function stack(...contents: Content[]): Content {
  return (pen, width) => stacked(contents.map((content) => content(pen, width)));
}

export function stacked(blocks: Block[]): Block {
  const stretchy = blocks.filter((block) => block.stretchy);
  return {
    height: blocks.reduce((sum, { height }) => sum + height, 0),
    stretchy: stretchy.length > 0,
    draw: ({ x, y }, extra = 0) => {
      for (const block of blocks) {
        const share = block.stretchy ? Math.min(extra / stretchy.length, MOST_STRETCH * block.height) : 0;
        block.draw({ x, y }, share);
        y += block.height + share;
      }
    },
  };
}

/** Side by side, sharing the width by their weights. */
export function columns(contents: Content[], weights = contents.map(() => 1), gap = COLUMN_GAP): Content {
  return (pen, width) => {
    const unit = (width - gap * (contents.length - 1)) / weights.reduce((sum, weight) => sum + weight, 0);
    const blocks = contents.map((content, i) => content(pen, weights[i] * unit));
    return {
      height: Math.max(0, ...blocks.map(({ height }) => height)),
      stretchy: blocks.some(({ stretchy }) => stretchy),
      draw: ({ x, y }, extra) =>
        blocks.forEach((block, i) => {
          block.draw({ x, y }, extra);
          x += weights[i] * unit + gap;
        }),
    };
  };
}

export interface Frame {
  /** Above and below, then left and right. */
  padding: [number, number];
  /** Painted behind the content. */
  tint?: { colour: string; opacity: number };
  underline?: string;
}

export function framed(
  content: Content,
  { padding: [vertical, horizontal], tint, underline }: Frame,
): Content {
  return (pen, width) => {
    const inner = content(pen, width - 2 * horizontal);
    const height = inner.height + 2 * vertical;
    return {
      height,
      draw: ({ x, y }) => {
        if (tint) pen.fill({ x, y, width, height }, tint.colour, tint.opacity);
        if (underline) pen.fill({ x, y: y + height - 0.5, width, height: 0.5 }, underline);
        inner.draw({ x: x + horizontal, y: y + vertical });
      },
    };
  };
}

/** Any text, wrapped to the width. What exceeds `maxLines` ends in an ellipsis. */
export function paragraph(text: string, style: TextStyle, maxLines = 12): Content {
  return (pen, width) => {
    const fits = (line: string): boolean => pen.text.widthOf(line, style) <= width;
    const lines = wrap(pen.text.printable(text, style), fits, maxLines);
    const lineHeight = lineHeightOf(style);
    const indent = { start: 0, middle: width / 2, end: width }[style.anchor ?? 'start'];
    return {
      height: lines.length * lineHeight,
      draw: ({ x, y }) =>
        lines.forEach((line, i) =>
          pen.text.write(line, { x: x + indent, y: y + i * lineHeight + style.size }, style),
        ),
    };
  };
}

function wrap(text: string, fits: (line: string) => boolean, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = text.trim();
  while (rest.length > LONGEST_LINE || !fits(rest)) {
    if (lines.length === maxLines - 1)
      return [...lines, `${longestStart(rest, (start) => fits(`${start}…`))}…`];
    const start = longestStart(rest, fits);
    const gap = rest.lastIndexOf(' ', start.length);
    const line = gap > start.length / 3 ? rest.slice(0, gap) : start;
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return [...lines, rest];
}

/** At least one character, and never part of one or of its code. */
function longestStart(text: string, fits: (start: string) => boolean): string {
  const characters = text.match(/‹U\+\w+›|./gu) ?? [];
  let [fitting, tooMany] = [1, Math.min(characters.length, LONGEST_LINE) + 1];
  while (tooMany - fitting > 1) {
    const middle = (fitting + tooMany) >> 1;
    if (fits(characters.slice(0, middle).join(''))) fitting = middle;
    else tooMany = middle;
  }
  return characters.slice(0, fitting).join('');
}
