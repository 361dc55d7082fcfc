// MIL-STD-2073-1E change 4, second-hand: see docs/conformance.md.

/** By code: what it means, and its specification. */
export type PackagingTable = Readonly<Record<string, readonly [meaning: string, specification?: string]>>;

export const CLEANING: PackagingTable = {
  '0': ['None'],
  '1': ['Any method that does the item no harm'],
};

export const PRESERVATIVES: PackagingTable = {
  '00': ['None'],
  '01': ['Hard-film rust preventive, applied cold', 'MIL-PRF-16173 Grade 1'],
  '02': ['Soft-film rust preventive, applied cold', 'MIL-PRF-16173 Grade 2'],
  '03': ['Water-displacing soft film, applied cold', 'MIL-PRF-16173 Grade 3'],
  '06': ['Soft compound, applied hot', 'MIL-C-11796 Class 3'],
  '07': ['Medium preservative oil, applied cold', 'MIL-PRF-3150'],
  '09': ['Water-displacing general-purpose oil for low temperatures', 'MIL-PRF-32033'],
  '10': ['Preservative and break-in oil for engines', 'MIL-PRF-21260 Grade 10, 30 or 50'],
  '11': ['Aircraft instrument, gear and actuator grease', 'MIL-PRF-23827'],
  '12': ['General-purpose aircraft grease', 'MIL-PRF-81322'],
  '13': ['Automotive and artillery grease', 'MIL-PRF-10924'],
  '15': ['Rust-inhibited, fire-resistant synthetic hydraulic fluid', 'MIL-PRF-46170'],
  '17': ['Low-volatility aircraft instrument oil', 'MIL-PRF-6085'],
  '19': ['Clear, tack-free rust preventive, applied cold', 'MIL-PRF-16173 Grade 4'],
  '20': ['Contact and vapor corrosion-inhibiting oil', 'MIL-PRF-46002'],
  '21': ['Water-displacing soft film that steam removes', 'MIL-PRF-16173 Grade 5'],
  '30': ['Heat-cured solid lubricant with a rust inhibitor', 'MIL-PRF-46010'],
  '31': ['Ready-mixed preventive for reciprocating aircraft engines', 'MIL-C-6529 Type II'],
  '32': ['Ready-mixed preventive for turbojet engines', 'MIL-C-6529 Type III'],
  '33': ['Synthetic oil for aircraft turbines', 'MIL-PRF-7808'],
  '49': ["The supplier's choice of protective oil or grease"],
  '50': ['Low-temperature oil', 'MIL-PRF-7870'],
  '51': ['Oil for jet engines', 'MIL-PRF-6081 Grade 1010'],
  '52': ['Corrosion-preventive synthetic oil for gas turbines', 'MIL-PRF-8188'],
  '56': ['Synthetic oil for aircraft turbines', 'MIL-PRF-23699'],
  '57': ['Light preservative and break-in oil for engines', 'MIL-PRF-21260 Grade 10'],
  '65': ['Fire-resistant synthetic hydraulic fluid', 'MIL-PRF-83282'],
  '80': ['Water-based epoxy primer', 'MIL-DTL-53030'],
  '89': ["The item's normal operating lubricant"],
};

export const WRAPS: PackagingTable = {
  '00': ['None'],
  BA: ['Aluminum foil', 'QQ-A-1876'],
  CA: ['Kraft paper', 'A-A-203'],
  DA: ['Tissue paper', 'A-A-1249'],
  EA: ['Neutral paper', 'MIL-DTL-17667'],
  EB: ['Neutral paper, flat', 'MIL-DTL-17667 Type I'],
  EC: ['Neutral paper, creped', 'MIL-DTL-17667 Type II'],
  FA: ['Laminated crepe paper', 'MIL-P-130'],
  GB: ['Greaseproof, waterproof barrier', 'MIL-PRF-121'],
  GC: ['Greaseproof, waterproof barrier, medium duty', 'MIL-PRF-121 Type I'],
  GH: ['Greaseproof, waterproof barrier, light duty', 'MIL-PRF-121 Type II'],
  JA: ['Polyolefin film, 2 mil', 'A-A-3174'],
  JL: ['Transparent vapor corrosion inhibitor (VCI) film', 'MIL-PRF-22019'],
  JT: ['Transparent greaseproof, waterproof film', 'MIL-PRF-22191 Type II'],
  JV: ['Transparent waterproof film', 'MIL-PRF-22191 Type III'],
  K3: [
    'Transparent static shield, as film or a bag',
    'MIL-PRF-81705 Type III Class 1 or MIL-DTL-117 Type II Class H Style 2',
  ],
  LA: ['Lens paper', 'A-A-50177'],
  MB: ['Vapor corrosion inhibitor (VCI) wrap', 'MIL-PRF-3420'],
};

export const CUSHIONING: PackagingTable = {
  '00': ['None'],
  AD: ['Cushioning, anchors, blocking or bracing, as needed'],
  BG: ['Cellulose wadding, water-resistant', 'A-A-1898 Grade II'],
  BN: ['Polystyrene cushioning', 'PPP-C-850'],
  DA: ['Paperboard cushioning', 'A-A-1051'],
  FA: ['Bound fiber, water-resistant', 'PPP-C-1120 Class A'],
  FE: ['Bound fiber, water-resistant, medium soft', 'PPP-C-1120 Type II Class A'],
  FH: ['Bound fiber, water-resistant, medium firm', 'PPP-C-1120 Type III Class A'],
  FL: ['Bound fiber, water-resistant, firm', 'PPP-C-1120 Type IV Class A'],
  GA: ['Closed-cell foam plank', 'A-A-59136'],
  GD: ['Urethane foam, rigid', 'MIL-PRF-26514 Type I Class 1'],
  GE: ['Urethane foam, flexible, light load', 'MIL-PRF-26514 Type I Class 2 Grade A'],
  GF: ['Urethane foam, flexible, medium load', 'MIL-PRF-26514 Type I Class 2 Grade B'],
  GH: ['Urethane foam, flexible, heavy load', 'MIL-PRF-26514 Type I Class 2 Grade C'],
  GK: ['Urethane foam, antistatic and flexible, light load', 'MIL-PRF-26514 Type III Class 2 Grade A'],
  GL: ['Urethane foam, antistatic and flexible, medium load', 'MIL-PRF-26514 Type III Class 2 Grade B'],
  GM: ['Closed-cell polyethylene plank', 'A-A-59136 Type I Class 1 Grade A'],
  GN: ['Closed-cell polyethylene plank, static-dissipative', 'A-A-59136 Type I Class 1 Grade B'],
  GT: ['Foamed polypropylene', 'PPP-C-1797'],
  HA: ['One chipboard stiffener', 'A-A-1507'],
  HB: ['A chipboard stiffener on each side', 'A-A-1507'],
  HD: ['Chipboard as pads, cells, die-cuts or sleeves', 'A-A-1507'],
  JA: ['One stiffener of domestic fiberboard', 'ASTM D4727'],
  JB: ['A stiffener of domestic fiberboard on each side', 'ASTM D4727'],
  JC: ['Domestic fiberboard as pads, cells, die-cuts or sleeves', 'ASTM D4727'],
  LC: ['Bubble wrap', 'PPP-C-795 Class 1'],
  LK: ['Wood blocking, fasteners or steel strapping, with any rubber tires lifted clear'],
  LN: ["Rigid transparent plastic vial or box, proof against the item's oil or preservative"],
  LT: ['Bubble wrap, antistatic', 'PPP-C-795 Class 2'],
  MA: ['Foam in place, flexible, grade A', 'MIL-PRF-83671 Class 2 Grade A'],
  MB: ['Foam in place, rigid', 'MIL-PRF-83671 Class 1'],
  MD: ['Foam in place, flexible, grade B', 'MIL-PRF-83671 Class 2 Grade B'],
  NA: ['Bubble wrap, open-cell plastic or foamed polypropylene', 'PPP-C-795 or A-A-3129 or PPP-C-1797'],
  NB: ['Open-cell plastic, static-dissipative', 'A-A-3129 Type I Grade B'],
  NC: ['Foamed polypropylene, antistatic, light and resilient', 'PPP-C-1797 Type II'],
  NG: ['Open-cell plastic cushioning', 'A-A-3129 Type I Grade A'],
  NS: [
    'Urethane foam, or weather-resistant fiberboard as pads, cells, die-cuts or sleeves',
    'ASTM D4727 or MIL-PRF-26514',
  ],
  P4: ['Transparent cushioned antistatic pouch', 'MIL-DTL-81997 Type I'],
  P5: ['Triple-wall fiberboard as pads, cells, die-cuts or sleeves', 'ASTM D5168'],
  P6: ['Cushioning sheet', 'A-A-59135'],
};

/** Each letter is a quarter inch more than the last. */
export const THICKNESSES: PackagingTable = {
  '0': ['None stated'],
  ...Object.fromEntries(
    [...'ABCDEFGHJKLMNPQRSTUVW'].map((code, i) => {
      const inches = [Math.floor((i + 1) / 4), ['', '1/4', '1/2', '3/4'][(i + 1) % 4]]
        .filter(Boolean)
        .join('-');
      return [code, [`${inches} in or more`]];
    }),
  ),
};
