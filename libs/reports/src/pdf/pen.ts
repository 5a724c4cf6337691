import type { Point } from '@coilbench/drawing';
import PDFDocument from 'pdfkit';
import type { TextStyle } from './theme';

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Stroke {
  colour: string;
  width: number;
  dashed?: boolean;
}

/** The part of pdfkit's current font that tells which characters it has. */
interface WithFont {
  _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

const FONTS = {
  regular: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};
const ANCHOR_SHIFT = { start: 0, middle: 0.5, end: 1 };

/** pdfkit lays a string out in one direction, which would reverse the digits beside Hebrew or Arabic words. */
const RIGHT_TO_LEFT_WORD = String.raw`(?:(?!\p{N})[\p{Script=Hebrew}\p{Script=Arabic}]\p{M}*)+`;
const RIGHT_TO_LEFT_RUN = new RegExp(`(${RIGHT_TO_LEFT_WORD}(?: +${RIGHT_TO_LEFT_WORD})*)`, 'u');

/** Draws on the current page of an A4 document, in points from its top left. */
export class Pen {
  readonly document: PDFKit.PDFDocument;

  constructor(title: string, date: string) {
    this.document = new PDFDocument({
      size: 'A4',
      margin: 0,
      font: FONTS.regular,
      lang: 'en-GB',
      info: { Title: title, Creator: 'Coilbench', CreationDate: new Date(date) },
    });
  }

  /** One line without control characters, in which a character that the font lacks is named by its code. */
  printable(text: string, style: TextStyle): string {
    const { font } = (this.use(style) as unknown as WithFont)._font;
    return text
      .replace(/[\s\p{Cc}]+/gu, (gap) => (gap === '\u00a0' ? gap : ' '))
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
      .replace(/[^ -~]/gu, (character) => {
        const code = character.codePointAt(0) ?? 0;
        return font.hasGlyphForCodePoint(code) ? character : `‹U+${code.toString(16).toUpperCase()}›`;
      });
  }

  widthOf(text: string, style: TextStyle): number {
    return this.use(style).widthOfString(text);
  }

  /** `y` is the baseline. */
  text(text: string, { x, y }: Point, style: TextStyle): void {
    let left = x - ANCHOR_SHIFT[style.anchor ?? 'start'] * this.widthOf(text, style);
    this.document.fillColor(style.colour);
    text.split(RIGHT_TO_LEFT_RUN).forEach((run, i) => {
      // With a list of features, pdfkit shapes the run as a whole and not word by word.
      const features = i % 2 === 1 ? [] : undefined;
      if (run) this.document.text(run, left, y, { lineBreak: false, baseline: 'alphabetic', features });
      left += this.document.widthOfString(run, { features });
    });
  }

  stroke(path: string, { colour, width, dashed }: Stroke): void {
    if (!path) return;
    const { document } = this;
    document
      .save()
      .path(path)
      .lineWidth(width)
      .lineJoin('round')
      .lineCap(dashed ? 'butt' : 'round');
    if (dashed) document.dash(3, { space: 2 });
    document.stroke(colour).restore();
  }

  line(from: Point, to: Point, stroke: Stroke): void {
    this.stroke(`M${from.x} ${from.y}L${to.x} ${to.y}`, stroke);
  }

  dots(points: readonly Point[], diameter: number, colour: string): void {
    const path = points.map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}h0.01`).join('');
    this.stroke(path, { colour, width: diameter });
  }

  fill({ x, y, width, height }: Box, colour: string, opacity = 1): void {
    this.document.save().rect(x, y, width, height).fillOpacity(opacity).fill(colour).restore();
  }

  /** Whatever is drawn is cut off at the box. */
  within({ x, y, width, height }: Box, draw: () => void): void {
    this.document.save().rect(x, y, width, height).clip();
    draw();
    this.document.restore();
  }

  private use({ bold, size }: TextStyle): PDFKit.PDFDocument {
    return this.document.font(bold ? FONTS.bold : FONTS.regular).fontSize(size);
  }
}
