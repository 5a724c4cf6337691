import { space, stack, stacked, type Block, type Content } from './layout';
import type { Pen } from './pen';

const MARGIN = { side: 42, top: 34, bottom: 46 };

/** Shares content out over pages, and then draws them. */
export class Pages {
  private readonly width: number;
  private readonly height: number;
  private readonly pages: Block[][];

  constructor(
    private readonly pen: Pen,
    firstBanner: Content,
    private readonly laterBanner: Content,
  ) {
    this.width = pen.document.page.width - 2 * MARGIN.side;
    this.height = pen.document.page.height - MARGIN.top - MARGIN.bottom;
    this.pages = [[firstBanner(pen, this.width)]];
  }

  /** `lead` goes before the content if that has to start a new page. */
  add(content: Content, lead = space(0)): void {
    if (!this.addIfRoom(content))
      this.pages.push([stack(this.laterBanner, lead, content)(this.pen, this.width)]);
  }

  addIfRoom(content: Content): boolean {
    const page = this.pages[this.pages.length - 1];
    const block = content(this.pen, this.width);
    const fits = stacked(page).height + block.height <= this.height;
    if (fits) page.push(block);
    return fits;
  }

  draw(footerOf: (page: number, count: number) => Content): void {
    this.pages.map(stacked).forEach((page, i) => {
      if (i > 0) this.pen.document.addPage();
      page.draw({ x: MARGIN.side, y: MARGIN.top }, this.height - page.height);
      const footer = footerOf(i + 1, this.pages.length)(this.pen, this.width);
      footer.draw({ x: MARGIN.side, y: MARGIN.top + this.height + 10 });
    });
  }
}
