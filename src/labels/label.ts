import type { Mark } from '../drawing/page';
import type { Stock } from './stocks';

/** One label, not yet drawn. The same object twice is the same label twice. */
export interface Label {
  /** How a clerk would point at it: `Box 2, line 0001`. */
  name: string;
  /** Roughly how much it holds. The fullest label of a job is the one tried for fit. */
  fullness: number;
  rfidTag?: string;
  /** Throws `DoesNotFit`. */
  draw: (stock: Stock, dpi: number) => Mark[];
}
