import type { Size } from '../use-canvas';
import type { Cell } from './stepping';
import { DETAIL_SPAN, type Viewport } from './viewport';

export const GUTTER = 44;
export const AXIS_HEIGHT = 18;
/** Under each scheduler's lanes: its stalls, and the names of its instructions. */
export const STRIP_HEIGHT = 14;
const GAP = 5;

/** Where cycles, schedulers and lanes lie on a canvas. */
export class Geometry {
  readonly cycleWidth: number;
  /** Of one scheduler's lanes. */
  readonly lanesHeight: number;
  private readonly pitch: number;

  constructor(
    readonly size: Size,
    readonly view: Viewport,
    readonly schedulers: number,
    readonly lanes: number,
  ) {
    this.cycleWidth = (size.width - GUTTER) / view.span;
    this.pitch = Math.floor((size.height - AXIS_HEIGHT) / schedulers);
    const room = this.pitch - STRIP_HEIGHT - GAP;
    this.lanesHeight = room < 3 * lanes ? room : room - (room % lanes);
  }

  /** Whether single issues are drawn, and not shares of bins. */
  get detailed(): boolean {
    return this.view.span <= DETAIL_SPAN;
  }

  static leastHeight(schedulers: number, lanes: number): number {
    return AXIS_HEIGHT + schedulers * (Math.max(24, 1.5 * lanes) + STRIP_HEIGHT + GAP);
  }

  x(cycle: number): number {
    return GUTTER + (cycle - this.view.from) * this.cycleWidth;
  }

  cycleAt(x: number): number {
    return this.view.from + (x - GUTTER) / this.cycleWidth;
  }

  top(scheduler: number): number {
    return AXIS_HEIGHT + scheduler * this.pitch;
  }

  /** The strip counts as its scheduler's last lane. */
  cellAt(x: number, y: number): Cell | undefined {
    const scheduler = Math.floor((y - AXIS_HEIGHT) / this.pitch);
    if (x < GUTTER || scheduler < 0 || scheduler >= this.schedulers) return undefined;
    const lane = Math.floor(((y - this.top(scheduler)) / this.lanesHeight) * this.lanes);
    return { cycle: Math.floor(this.cycleAt(x)), scheduler, lane: Math.min(lane, this.lanes - 1) };
  }
}
