// Finds room for labels, so that none covers another or what is drawn.

/** In pixels, y downwards. */
export type Pixel = [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

const CELL = 3;
/** What it costs to cover a cell. */
const LINE = 1;
const LABEL = 10;

/** Remembers which parts of a picture are taken. */
export class LabelSpace {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly bounds: Box) {
    this.columns = Math.ceil(bounds.width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(bounds.height / CELL) + 1));
  }

  takeLine(points: Pixel[]): void {
    points.forEach((point, index) => {
      for (const cell of this.cellsAlong(points[Math.max(0, index - 1)], point)) this.taken[cell] ||= LINE;
    });
  }

  take(box: Box): void {
    for (const cell of this.cells(box) ?? []) this.taken[cell] = LABEL;
  }

  /** How much a box would cover: 0 if nothing, and infinite outside the picture. */
  clash(box: Box): number {
    return this.cells(box)?.reduce((sum, cell) => sum + this.taken[cell], 0) ?? Infinity;
  }

  /** The cells of lines and labels that a leader would run over, once it has left its anchor. */
  crossing(anchor: Pixel, box: Box): number {
    const cells = new Set(this.cellsAlong(anchor, nearestOf(box, anchor)).slice(4));
    return [...cells].reduce((sum, cell) => sum + this.taken[cell], 0);
  }

  /** The candidate that covers least, with its leader if it has an anchor. Earlier ones are preferred. */
  best(candidates: Box[], anchor?: Pixel): Box {
    const costs = candidates.map(
      (box, index) => this.clash(box) + (anchor ? this.crossing(anchor, box) : 0) + index / 20,
    );
    return candidates[costs.indexOf(Math.min(...costs))];
  }

  private cellsAlong([x, y]: Pixel, [toX, toY]: Pixel): number[] {
    const steps = Math.min(1000, Math.ceil(Math.hypot(toX - x, toY - y) / 2) + 1);
    const { left, top, width, height } = this.bounds;
    const cells: number[] = [];
    for (let step = 0; step <= steps; step++) {
      const across = x + ((toX - x) * step) / steps - left;
      const down = y + ((toY - y) * step) / steps - top;
      if (across >= 0 && down >= 0 && across <= width && down <= height)
        cells.push(Math.floor(down / CELL) * this.columns + Math.floor(across / CELL));
    }
    return cells;
  }

  private cells({ left, top, width, height }: Box): number[] | undefined {
    const [x, y] = [left - this.bounds.left, top - this.bounds.top];
    if (!(x >= 0 && y >= 0 && x + width <= this.bounds.width && y + height <= this.bounds.height)) return undefined;
    const cells: number[] = [];
    for (let row = Math.floor(y / CELL); row <= (y + height) / CELL; row++) {
      for (let column = Math.floor(x / CELL); column <= (x + width) / CELL; column++) {
        cells.push(row * this.columns + column);
      }
    }
    return cells;
  }
}

const DIRECTIONS = [
  [0, -1],
  [1, -1],
  [-1, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [0, 1],
];

/** Boxes of one size all round a point, at each of the gaps in turn. */
export function boxesAround([x, y]: Pixel, width: number, height: number, gaps: number[]): Box[] {
  return gaps.flatMap((gap) =>
    DIRECTIONS.map(([dx, dy]) => {
      const reach = gap / Math.hypot(dx, dy);
      return {
        left: x + dx * reach + ((dx - 1) * width) / 2,
        top: y + dy * reach + ((dy - 1) * height) / 2,
        width,
        height,
      };
    }),
  );
}

/** The point of a box that lies nearest to another point, where a leader line should end. */
export function nearestOf({ left, top, width, height }: Box, [x, y]: Pixel): Pixel {
  return [Math.min(Math.max(x, left), left + width), Math.min(Math.max(y, top), top + height)];
}
