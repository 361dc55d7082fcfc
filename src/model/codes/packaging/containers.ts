// MIL-STD-2073-1E change 4, second-hand: see docs/conformance.md.
import type { PackagingTable } from './materials';

export const BAGS: PackagingTable = {
  A1: [
    'Crepe-paper or military-specification bag, which may be taped or stapled',
    'MIL-P-130 or MIL-DTL-117',
  ],
  A2: ["The supplier's choice of bag or sack"],
  AN: ["Grocer's paper bag", 'UU-B-36'],
  B2: [
    'Waterproof, greaseproof bag, medium duty, with one transparent face',
    'MIL-DTL-117 Type II Class C Style 3',
  ],
  B3: [
    'Vaporproof, greaseproof bag, heavy duty, with one transparent face',
    'MIL-DTL-117 Type I Class E Style 3',
  ],
  B9: ['Vaporproof, static-protective bag, heavy duty, opaque', 'MIL-DTL-117 Type I Class F Style 1'],
  BD: ['Any military-specification bag', 'MIL-DTL-117'],
  BE: ['Waterproof, greaseproof bag, medium duty, opaque', 'MIL-DTL-117 Type II Class C Style 1'],
  BL: ['Waterproof bag, light duty, transparent', 'MIL-DTL-117 Type III Class B Style 2'],
  BS: ['Vaporproof, greaseproof bag, heavy duty, opaque', 'MIL-DTL-117 Type I Class E Style 1'],
  BT: ['Heat-sealable vapor corrosion inhibitor (VCI) bag, transparent', 'MIL-DTL-22020'],
  BV: ['Waterproof, greaseproof bag, light duty, opaque', 'MIL-DTL-117 Type III Class C Style 1'],
  P4: ['Transparent cushioned antistatic pouch', 'MIL-DTL-81997'],
  SD: ['Waterproof, greaseproof bag, medium duty, transparent', 'MIL-DTL-117 Type II Class C Style 2'],
  SE: ['Vaporproof, greaseproof bag, heavy duty, transparent', 'MIL-DTL-117 Type I Class E Style 2'],
  SF: ['Vaporproof, greaseproof bag, medium duty, opaque', 'MIL-DTL-117 Type II Class E Style 1'],
  SH: ['Shaped vaporproof bag, heat-sealable', 'MIL-DTL-6060'],
  SK: ['Vaporproof, greaseproof bag, extra heavy duty, opaque', 'MIL-DTL-117 Type IV Class E Style 1'],
};

/** Rigid containers: boxes, drums, crates and tubes. */
export const BOXES: PackagingTable = {
  D1: ['Folding or set-up box', 'PPP-B-566 or PPP-B-676'],
  D3: ['Folding, set-up or fiberboard box', 'PPP-B-566 or PPP-B-676 or ASTM D5118'],
  D4: ["The supplier's choice of folding or set-up box"],
  DA: ['Folding box of paperboard', 'PPP-B-566'],
  DE: ['Set-up box of paperboard', 'PPP-B-676'],
  DO: ['Any suitable fiber box that the standard lists'],
  DP: ['Triple-wall fiberboard box', 'ASTM D5168'],
  DQ: ['Triple-wall fiberboard box, indoor grade', 'ASTM D5168 Class 1'],
  DR: ['Triple-wall fiberboard box, weather-resistant', 'ASTM D5168 Class 2'],
  E5: ['Fiberboard box', 'ASTM D5118'],
  E6: ["The supplier's choice of fiberboard box"],
  E7: ['Corrugated box, domestic, single wall', 'ASTM D5118 Type CF Class domestic'],
  E8: ['Corrugated box, domestic, double wall', 'ASTM D5118 Type CF Class domestic'],
  E9: [
    'Fiberboard box that resists weather, or a folding or set-up box that resists water',
    'ASTM D5118 Class weather resistant or PPP-B-566 or PPP-B-676',
  ],
  EC: ['Corrugated box, domestic', 'ASTM D5118 Type CF Class domestic'],
  ED: ['Corrugated box, weather-resistant', 'ASTM D5118 Type CF Class weather resistant'],
  EE: ['Corrugated box, weather-resistant, single wall', 'ASTM D5118 Type CF Class weather resistant'],
  EF: [
    'Full-telescope corrugated box, weather-resistant, single wall',
    'ASTM D5118 Type CF Class weather resistant',
  ],
  EG: [
    'Full-telescope corrugated box, weather-resistant, double wall',
    'ASTM D5118 Type CF Class weather resistant',
  ],
  EN: ['Solid fiberboard box, domestic', 'ASTM D5118 Type SF Class domestic'],
  EP: ['Solid fiberboard box, weather-resistant', 'ASTM D5118 Type SF Class weather resistant'],
  F2: [
    'Overseas cleated plywood box, or heavy-duty nailed wood box',
    'ASTM D6251 Type III Class 2 or ASTM D6880 Class 2',
  ],
  F3: [
    'Domestic cleated plywood box, or light-duty nailed wood box',
    'ASTM D6251 Type III Class 1 or ASTM D6880 Class 1',
  ],
  F5: ["The supplier's choice of wood box"],
  F6: ['Surface-treated cleated plywood box', 'ASTM D6251 Type III Treatment B Style I or J'],
  F7: [
    'Strapped reusable box of wood or plywood, on 2x4 skids, lid screwed on, stenciled for reuse and opening (with an inspection door for method 54)',
    'ASTM D6251 Type III or ASTM D6880',
  ],
  F9: [
    'Shallow box of lumber, at least 3/4 in, faced with 3/8 in exterior plywood and cleated as the standard says',
    'ASTM D6880 (battens)',
  ],
  FA: ['Wood box', 'ASTM D6880'],
  FB: ['Wood box, light duty', 'ASTM D6880 Class 1'],
  FC: ['Wood box, heavy duty', 'ASTM D6880 Class 2'],
  FD: ['Cleated plywood box', 'ASTM D6251 Type III'],
  FF: ['Cleated plywood box, overseas', 'ASTM D6251 Type III Class 2'],
  FG: ['Cleated plywood box, domestic', 'ASTM D6251 Type III Class 1'],
  FL: ['Cleated panelboard box, domestic', 'ASTM D6251 Type II Class 1'],
  FO: ['Any suitable wood box that the standard lists'],
  FU: ['Skidded cleated box with a load-bearing base', 'ASTM D6256'],
  FV: ['Skidded cleated box, domestic', 'ASTM D6256 Class 1'],
  FW: ['Skidded cleated box, overseas', 'ASTM D6256 Class 2'],
  GB: [
    'Skidded cleated box, stenciled for reuse (with an inspection door for method 54)',
    'ASTM D6256 Class 1 or 2',
  ],
  HA: ['Metal can', 'PPP-C-96'],
  K1: ['Reusable metal drum of a size to suit', 'MIL-DTL-6054 or MIL-D-6055'],
  KE: ['Reusable metal drum', 'MIL-DTL-6054'],
  KF: ['Reusable metal drum of 88 to 510 cubic inches', 'MIL-D-6055'],
  MA: ['Any sheathed wood crate', 'ASTM D7478'],
  MB: ['Lumber-sheathed crate, nailed', 'ASTM D7478 Type I Class 1'],
  MC: ['Lumber-sheathed crate, bolted', 'ASTM D7478 Type II Class 1'],
  MF: ['Plywood-sheathed crate, nailed', 'ASTM D7478 Type I Class 2'],
  MG: ['Plywood-sheathed crate, bolted', 'ASTM D7478 Type II Class 2'],
  MH: [
    'Bolted crate with lifting attachments, stenciled for reuse (with an inspection port for method 54)',
    'ASTM D7478 Type II Class 1 or 2',
  ],
  MO: ['Any suitable wood crate that the standard lists'],
  MV: ['Open or covered wood crate', 'ASTM D6039'],
  MY: ['Navy gyro instrument container', 'NAVICP drawing 15024'],
  NO: ['Corrugated box, weather-resistant, double wall', 'ASTM D5118 Type CF Class weather resistant'],
  NR: ['Reusable foam-lined box, vertical star pack', 'PPP-B-1672 Type I'],
  NS: ['Reusable foam-lined box, folding, convoluted', 'PPP-B-1672 Type II'],
  NV: ['Reusable foam-lined box, telescoping', 'PPP-B-1672 Type III'],
  NW: ['Reusable foam-lined box, horizontal star pack', 'PPP-B-1672 Type IV'],
  NY: ['Navy molded case for circuit cards and modules, reusable', 'NAVICP drawing P069'],
  NZ: ['Navy modular container for major repairables, reusable', 'NAVICP drawing 13414'],
  RC: ['Navy modular container for depot repairables, reusable', 'NAVICP drawing 15450'],
  RD: ['Wirebound box', 'PPP-B-585'],
  RH: ['Ammunition box, nailed wood', 'MIL-DTL-2427'],
  RJ: ['Ammunition box, wirebound', 'MIL-DTL-46506'],
  RK: ['Reusable wood container, heavy duty', 'MIL-PRF-11264'],
  SJ: ['Consolidation box', 'MIL-B-43666 Type III'],
  WD: [
    "Rigid transparent plastic container, proof against the item's oil or preservative (in a labeled envelope if it has no room for a label)",
  ],
  WM: ['Mailing tube', 'PPP-T-495'],
  WY: ['Air Force avionics instrument container', 'Warner Robins drawings, 11214-5002 series'],
};

export const CONTAINERS: PackagingTable = {
  '00': ['None'],
  '10': ['Any suitable container that the standard lists'],
  ...BAGS,
  ...BOXES,
};

/** The optional procedure indicator. */
export const PROCEDURES: PackagingTable = {
  A: ['The specification or SPI that the contract cites governs'],
  E: [
    'Substitute only as the contract lists, with the same basic method and protection, at most 1 in larger and at no added cost',
  ],
  M: ['No substitutions: every code is mandatory'],
  O: [
    "Another submethod or other DoD-approved materials may be used, with the same basic method and protection, within the contract's own words, at most 1 in larger and at no added cost",
  ],
  P: ['Foam in place by the SPI, only when its own pack is not available'],
};

export const PACK_CODES: PackagingTable = {
  '0': ['This level is not authorized: use the next higher one'],
  '2': [
    'Level A, in an overseas cleated plywood box or a heavy-duty nailed wood box',
    'ASTM D6251 Type III Class 2 or ASTM D6880 Class 2',
  ],
  '6': [
    'Minimal, in whatever passes the distribution test at assurance level 3',
    'ASTM D4169 Distribution Cycle 18',
  ],
  '7': [
    'Level B, in a domestic cleated plywood, nailed wood or wirebound box',
    'ASTM D6251 Type III Class 1 or PPP-B-621 Class 1 or PPP-B-585 Class 1',
  ],
  '8': ['Pack as for Level A'],
  '9': ['Pack as for Level B'],
  A: ['Level B, in a weather-resistant box of fiberboard or triple wall', 'ASTM D5118 or ASTM D5168'],
  B: [
    'Level A, in an overseas box of cleated plywood or wirebound wood',
    'ASTM D6251 Type III Class 2 or PPP-B-585 Class 3',
  ],
  C: [
    'Level A, in an overseas wood or skidded box, or a crate of wood or slotted angle',
    'ASTM D6251 Type III Class 2 or D6880 Class 2 or D6039 Type V Style B or D7478 or D6256 Type II or D6255 Type I',
  ],
  E: [
    'Level A, in whatever passes the distribution test at assurance level 1',
    'ASTM D4169 Distribution Cycle 18',
  ],
  F: ['The unit container is the shipping container: close and reinforce it as one'],
  H: ['Level B, in a weather-resistant box of fiberboard', 'ASTM D5118'],
  L: ['Minimal, in a domestic box of fiberboard or triple wall', 'ASTM D5118 or ASTM D5168'],
  P: [
    'Level B, in an open crate of wood or slotted angle',
    'ASTM D6039 Type V Style B or D7478 or D6255 Type I',
  ],
  Q: [
    'In a container that the standard allows for the packing level, closed to its specification',
    'MIL-STD-2073-1 Table C-II',
  ],
  R: [
    'Level B, in whatever passes the distribution test at assurance level 2',
    'ASTM D4169 Distribution Cycle 18',
  ],
  T: [
    'Level B, in a weather-resistant box of fiberboard or triple wall, or in shrink film if practical',
    'ASTM D5118 or ASTM D5168 or A-A-3174',
  ],
  U: [
    'Minimal, in a container that the carrier accepts and that gets there undamaged at the lowest rate. More than 25 small boxes (to 1.5 cu ft and 40 in) go on a pallet or in one container',
  ],
};
