import type { Point } from '@coilbench/drawing';
import PDFDocument from 'pdfkit';
import { REGULAR } from './fonts';
import { Lettering } from './lettering';

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Stroke {
  colour: string;
  width: number;
  dashed?: boolean;
}

/** Draws on the current page of an A4 document, in points from its top left. */
export class Pen {
  readonly document: PDFKit.PDFDocument;
  readonly text: Lettering;

  constructor(title: string, date: string) {
    this.document = new PDFDocument({
      size: 'A4',
      margin: 0,
      font: REGULAR.file,
      lang: 'en-GB',
      info: { Title: title, Creator: 'Coilbench', CreationDate: new Date(date) },
    });
    this.text = new Lettering(this.document);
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
}
