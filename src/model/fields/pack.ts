import { PACK_LEVELS } from '../codes/transport';
import type { Fields } from './field';

export const PACK_FIELDS = {
  level: { caption: 'Level', kind: 'choice', choices: PACK_LEVELS },
  weight: { caption: 'Weight (lb)', kind: 'number' },
  cube: { caption: 'Cube (cu ft)', kind: 'number' },
  dimensions: {
    caption: 'Size (in)',
    kind: 'code',
    help: 'Length, width and height, as 18 x 12 x 10. Gives the cube.',
  },
  tag: { caption: 'RFID tag', kind: 'code' },
} as const satisfies Fields;

/** So much of one line, lying directly in a pack. */
export const CONTENT_FIELDS = {
  clin: { caption: 'CLIN', kind: 'clin' },
  quantity: { caption: 'Quantity packed', kind: 'number' },
  ids: { caption: 'UIIs and serials', kind: 'lines' },
} as const satisfies Fields;
