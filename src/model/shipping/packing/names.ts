import { PACK_LEVELS, type PackLevel } from '../../codes/transport';
import type { Pack } from '../../document/record';
import { allPacks } from './containers';

export interface NamedPack {
  pack: Pack;
  path: string;
  /** `Box 2`: each level is numbered through the whole shipment, as its labels are. */
  name: string;
  depth: number;
}

export function namedPacks(packs: Pack[]): NamedPack[] {
  const counts: Record<string, number> = {};
  return allPacks(packs).map(({ pack, path }) => {
    const level = PACK_LEVELS[pack.level as PackLevel] ?? PACK_LEVELS.exterior;
    counts[level] = (counts[level] ?? 0) + 1;
    return { pack, path, name: `${level} ${counts[level]}`, depth: path.split('.').length / 2 - 1 };
  });
}
