import type { Point } from '@coilbench/drawing';
import { BOLD, installedFallbacks, REGULAR, type Font } from './fonts';
import type { TextStyle } from './theme';

/** The part of pdfkit's current font that tells which characters it has. */
interface WithFont {
  _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

/** A stretch of text in one font and one direction. */
interface Run {
  text: string;
  font: Font;
  /** With a list of features, pdfkit shapes the run as a whole and not word by word. */
  features?: [];
}

const ANCHOR_SHIFT = { start: 0, middle: 0.5, end: 1 };

/** pdfkit lays a string out in one direction, which would reverse the digits beside Hebrew or Arabic words. */
const RIGHT_TO_LEFT_WORD = String.raw`(?:(?!\p{N})[\p{Script=Hebrew}\p{Script=Arabic}]\p{M}*)+`;
const RIGHT_TO_LEFT_RUN = new RegExp(`(${RIGHT_TO_LEFT_WORD}(?: +${RIGHT_TO_LEFT_WORD})*)`, 'u');

/** Measures and writes single lines of text in any script. */
export class Lettering {
  private fallbacks?: Font[];

  constructor(private readonly document: PDFKit.PDFDocument) {}

  /** One line without control characters, in which a character that no font has is named by its code. */
  printable(text: string, style: TextStyle): string {
    return text
      .replace(/[\s\p{Cc}]+/gu, (gap) => (gap === '\u00a0' ? gap : ' '))
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
      .replace(/[^ -~]/gu, (character) =>
        this.fontOf(character, style) ? character : `‹U+${codeOf(character).toString(16).toUpperCase()}›`,
      );
  }

  widthOf(text: string, style: TextStyle): number {
    return this.runsOf(text, style).reduce((sum, run) => sum + this.widthOfRun(run, style), 0);
  }

  /** `y` is the baseline. */
  write(text: string, { x, y }: Point, style: TextStyle): void {
    let left = x - ANCHOR_SHIFT[style.anchor ?? 'start'] * this.widthOf(text, style);
    for (const run of this.runsOf(text, style)) {
      const options = { lineBreak: false, baseline: 'alphabetic', features: run.features } as const;
      this.use(run.font).fontSize(style.size).fillColor(style.colour).text(run.text, left, y, options);
      left += this.widthOfRun(run, style);
    }
  }

  private widthOfRun({ text, font, features }: Run, { size }: TextStyle): number {
    return this.use(font).fontSize(size).widthOfString(text, { features });
  }

  private runsOf(text: string, style: TextStyle): Run[] {
    return text.split(RIGHT_TO_LEFT_RUN).flatMap((part, i) => {
      const runs: Run[] = [];
      for (const character of part) {
        const font = this.fontOf(character, style) ?? REGULAR;
        const last = runs.at(-1);
        if (last?.font === font) last.text += character;
        else runs.push({ text: character, font, features: i % 2 === 1 ? [] : undefined });
      }
      return runs;
    });
  }

  private fontOf(character: string, { bold }: TextStyle): Font | undefined {
    const own = bold ? BOLD : REGULAR;
    const has = (font: Font): boolean =>
      (this.use(font) as unknown as WithFont)._font.font.hasGlyphForCodePoint(codeOf(character));
    if (character <= '~' || has(own)) return own;
    this.fallbacks ??= installedFallbacks().filter((font) => this.register(font));
    return this.fallbacks.find(has);
  }

  /** A font of the machine that cannot be read must not cost the report. */
  private register({ file, face }: Font): boolean {
    try {
      this.document.registerFont(file, file, face).font(file);
      return true;
    } catch {
      return false;
    }
  }

  private use({ file }: Font): PDFKit.PDFDocument {
    return this.document.font(file);
  }
}

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
