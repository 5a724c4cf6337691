import { buffer } from 'node:stream/consumers';
import { columns, framed, paragraph, space, stack, type Content } from './layout';
import { Pages } from './pages';
import { COLOUR, SMALL } from './theme';

export interface Badge {
  text: string;
  colour: string;
}

/** Rows that may run over several pages, each of which repeats the head. */
export interface LongTable {
  title: Content;
  head: Content;
  rows: Content[];
}

export interface Document {
  title: string;
  /** What the report is about, such as a sample's name. */
  subject: string;
  /** Identifies the report at the foot of each page. */
  reference: string;
  date: string;
  simulated: boolean;
  badge?: Badge;
  body: (Content | LongTable)[];
  /** Added only if the last page has room for it. */
  filler?: Content;
}

const SIMULATED: Badge = { text: 'SIMULATED', colour: COLOUR.simulated };
const BADGE_WIDTH = 84;

export async function renderDocument(report: Document): Promise<Buffer> {
  // pdfkit takes time and memory to load, which a process that renders nothing is spared.
  const { Pen } = await import('./pen');
  const pen = new Pen(`${report.title}: ${report.subject}`, report.date);
  const pages = new Pages(pen, banner(report, 17), banner(report, 10));
  for (const item of report.body) {
    if (typeof item === 'function') pages.add(item);
    else addTable(pages, item);
  }
  if (report.filler) pages.addIfRoom(report.filler);
  pages.draw((page, count) => footer(report, `Page ${page} of ${count}`));
  pen.document.end();
  return buffer(pen.document);
}

function addTable(pages: Pages, { title, head, rows: [first, ...rows] }: LongTable): void {
  if (!first) return;
  pages.add(stack(title, head, first));
  for (const row of rows) pages.add(row, stack(space(8), head));
}

/** Every page says what it is about and whether it is simulated, as pages get separated. */
function banner({ title, subject, simulated, badge }: Document, size: number): Content {
  const heading = stack(
    paragraph(`Coilbench · ${title}`, { size: 9, colour: COLOUR.accent, bold: true }, 1),
    paragraph(subject, { size, colour: COLOUR.text, bold: true }, 1),
  );
  const badges = [...(simulated ? [SIMULATED] : []), ...(badge ? [badge] : [])].map(({ text, colour }) =>
    stack(
      space(3),
      framed(paragraph(text, { size: 11, colour: COLOUR.paper, bold: true, anchor: 'middle' }, 1), {
        padding: [size / 4, 0],
        tint: { colour, opacity: 1 },
      }),
    ),
  );
  return (pen, width) => {
    const weights = [width - badges.length * BADGE_WIDTH, ...badges.map(() => BADGE_WIDTH)];
    const row = columns([heading, ...badges], weights, 6);
    return framed(row, { padding: [3, 0], underline: COLOUR.rule })(pen, width);
  };
}

function footer({ reference }: Document, place: string): Content {
  return columns([paragraph(reference, SMALL, 1), paragraph(place, { ...SMALL, anchor: 'end' }, 1)], [7, 1]);
}
