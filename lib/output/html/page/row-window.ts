import { clamp, element } from "./dom.js";

/** Browsers cap an element's height, some at 17 million pixels. Beyond this, a pixel of scrolling counts for more. */
const MOST_PIXELS = 8_000_000;

/** Scrolls through any number of equal rows, of which only those in view exist. */
export class RowWindow {
  /** Stays over the scroller's visible part. Its first row is `first`. */
  readonly pane = element("div", { class: "pane", role: "presentation" });
  private readonly extent = element("div", { role: "presentation" }, this.pane);
  private count = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly rowHeight: number,
    private readonly headerHeight: number,
    onChange: () => void,
  ) {
    scroller.append(this.extent);
    scroller.addEventListener("scroll", onChange, { passive: true });
    new ResizeObserver(onChange).observe(scroller);
  }

  /** How many rows are wholly in view. */
  get page(): number {
    return Math.max(1, Math.floor((this.scroller.clientHeight - this.headerHeight) / this.rowHeight));
  }

  get first(): number {
    return clamp(Math.round(this.scroller.scrollTop / this.pixelsARow), 0, this.lastFirst);
  }

  /** The rows that are at least partly in view. */
  get rows(): number[] {
    const { first } = this;
    return Array.from({ length: Math.min(this.page + 1, this.count - first) }, (_, offset) => first + offset);
  }

  private get lastFirst(): number {
    return Math.max(0, this.count - this.page);
  }

  private get pixelsARow(): number {
    return clamp(Math.floor(MOST_PIXELS / this.count), 1, this.rowHeight);
  }

  layOut(count: number, width?: number): void {
    const { scroller, extent, pane } = this;
    this.count = count;
    if (width !== undefined) extent.style.width = `${width}px`;
    extent.style.height = `${this.lastFirst * this.pixelsARow + scroller.clientHeight}px`;
    pane.style.width = `${scroller.clientWidth}px`;
    pane.style.height = `${scroller.clientHeight}px`;
  }

  /** Scrolls as little as it takes for a near row, and leaves some rows above a far one. */
  reveal(row: number): void {
    const { first, page } = this;
    if (row >= first && row < first + page) return;
    const isNear = row === first - 1 || row === first + page;
    this.scrollTo(isNear ? clamp(first, row - page + 1, row) : row - Math.floor(page / 3));
  }

  scrollTo(first: number): void {
    this.scroller.scrollTop = clamp(first, 0, this.lastFirst) * this.pixelsARow;
  }
}
