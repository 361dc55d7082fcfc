// MIL-STD-2073-1E's methods of preservation, second-hand. The order of some steps is inferred.

/** A step that one of the line's codes, or the method's bag, fills in. */
export type CodedStep = 'clean' | 'preserve' | 'wrap' | 'cushion' | 'bag' | 'container';

/** A step that the method itself prescribes. `buy` names the material that each unit pack needs for it. */
export interface FixedStep {
  text: string;
  specification?: string;
  buy?: string;
  /** It is cut or measured out, so it has no count of its own. */
  isBulk?: boolean;
  /** It is a layer of the pack, which the drawing shows by this name. */
  layer?: string;
  /** The codes whose material does this step's job. */
  metBy?: Partial<Record<'wrap' | 'cushioning' | 'unitContainer', string[]>>;
}

export interface MethodBag {
  name: string;
  /** The codes that the method names, and those that protect at least as well. */
  codes: string[];
  stronger?: string[];
  caution?: string;
}

export interface Method {
  name: string;
  steps: (CodedStep | FixedStep)[];
  bag?: MethodBag;
  /** For a method that leaves a choice: what a bag must be, if a bag is chosen. */
  bagIfAny?: MethodBag;
  /** With a unit box, the cushioning goes between the bag and the box, and both get a unit label. */
  isBagBoxed?: 'always' | 'when coded';
}

const step = (text: string, specification?: string, more?: Partial<FixedStep>): FixedStep => ({
  text,
  specification,
  ...more,
});

const VAPORPROOF = ['BS', 'SE', 'B3', 'SF', 'SK', 'SH', 'B9'];
const GREASEPROOF = ['BE', 'SD', 'B2'];
const WATERPROOF_BAG: MethodBag = {
  name: 'waterproof bag',
  codes: ['BL'],
  stronger: ['BV', ...GREASEPROOF, ...VAPORPROOF],
};
const vaporproof = (...codes: string[]): MethodBag => ({
  name: 'vaporproof bag',
  codes,
  stronger: VAPORPROOF,
  caution: codes.includes('SH')
    ? 'SH is only for what the other bags cannot hold.'
    : 'SF may be used only where MIL-PRF-131 allows its Class 2.',
});
const PLAIN_VAPORPROOF_BAG = vaporproof('BS', 'SE', 'B3', 'SF', 'SK');
const FLOATING_BAG: MethodBag = { name: 'floating vaporproof bag', codes: ['SH'] };

const START = ['clean', 'preserve', 'wrap'] as const;
const PAD = step('Pad every sharp edge, so that nothing can puncture the barrier.');
const INSPECT = step('Inspect the finished pack.', 'MIL-STD-2073-1 Table G-I');
const TEST = step(
  'Inspect sample packs, and test them for leaks and sound seals.',
  'MIL-STD-2073-1 Tables G-I and G-II',
);
const INNER_BOX = step('Close it in a close-fitting inner box.', 'MIL-STD-2073-1 Table C-I', {
  buy: 'Inner box',
  layer: 'Inner box',
});
const ANCHOR = step('Where the item needs it, bolt it down or put it on shock mounts.');
const PLUG = step('Seal or plug all openings.');
const BRACE = step('Block and brace it with clean, dry material, so that it cannot move.');
const GREASEPROOF_WRAP = step(
  'Wrap the coated item closely in greaseproof barrier or foil, and secure it. A hard, dry film of preservative 01 or 19 needs no wrap.',
  'MIL-PRF-121 or QQ-A-1876',
  {
    buy: 'Greaseproof barrier or foil',
    isBulk: true,
    layer: 'Greaseproof wrap',
    metBy: { wrap: ['BA', 'GB', 'GC', 'GH'] },
  },
);
const RESEALABLE = step('Choose a bag with enough length to be opened and sealed again twice.');
const INDICATOR = step(
  'Fix a humidity indicator where it will be seen first: at the opening, or at a window if the pack has one.',
  'MS20003',
  { buy: 'Humidity indicator' },
);
const DESICCANT = step(
  'Work out the desiccant by the standard. Keep it shut away from the air until just before sealing, and fasten it clear of loads and critical surfaces.',
  'MIL-D-3464 Type I, unless II or III is needed',
  { buy: 'Desiccant charge' },
);
const sealedIn = (what: string, specification?: string, containers: string[] = []): FixedStep =>
  step(`Seal it in a close-fitting ${what}.`, specification, {
    buy: 'Sealed container',
    layer: 'Sealed container',
    metBy: { unitContainer: containers },
  });
const METAL = ['HA', 'K1', 'KE', 'KF'];
const NOT_METAL = sealedIn(
  'rigid container that is vapor-tight and not all metal',
  'ASTM D4279: at most 0.075 g per 100 sq in a day',
);
const SHIPS_TOO = step(
  'When no further box goes round it, the outer container takes the shipping marks and the bag takes the unit label.',
  'MIL-STD-129',
);
const SEPARABLE = step('If packs come in strips or blocks, each must tear off by itself.');

const bagged = (name: string, bag: MethodBag, ...extra: FixedStep[]): Method => ({
  name,
  bag,
  isBagBoxed: 'when coded',
  steps: [...START, PAD, ...extra, 'cushion', 'bag', 'container', TEST],
});
const anyOf = (name: string, methods: string, bagIfAny: MethodBag, ...extra: FixedStep[]): Method => ({
  name,
  bagIfAny,
  steps: [
    ...START,
    PAD,
    'cushion',
    ...extra,
    step(`Seal it by any one of methods ${methods}.`),
    'container',
    TEST,
  ],
});
const sealed = (name: string, ...last: FixedStep[]): Method => ({
  name,
  steps: [...START, PAD, 'cushion', ...last, 'container', TEST],
});

export const METHODS: Readonly<Record<string, Method>> = {
  10: { name: 'Physical protection', steps: ['clean', 'wrap', 'cushion', BRACE, 'container', INSPECT] },
  20: {
    name: 'Preservative coating',
    steps: ['clean', 'preserve', GREASEPROOF_WRAP, PAD, 'cushion', 'container', INSPECT],
  },
  30: anyOf('Waterproof protection', '31, 32 and 33', WATERPROOF_BAG),
  31: bagged('Waterproof bag', WATERPROOF_BAG),
  32: {
    name: 'Box in a waterproof bag',
    bag: WATERPROOF_BAG,
    steps: [...START, PAD, 'cushion', INNER_BOX, 'bag', 'container', TEST],
  },
  33: bagged('Greaseproof, waterproof bag', {
    name: 'greaseproof, waterproof bag',
    codes: GREASEPROOF,
    stronger: VAPORPROOF,
  }),
  40: anyOf('Vaporproof protection', '41 to 45', PLAIN_VAPORPROOF_BAG),
  41: bagged('Vaporproof bag', PLAIN_VAPORPROOF_BAG),
  42: {
    name: 'Box, vaporproof bag, box',
    bag: vaporproof('BS', 'SF', 'SH'),
    isBagBoxed: 'always',
    steps: [...START, PAD, 'cushion', INNER_BOX, 'bag', 'container', SHIPS_TOO, TEST],
  },
  43: {
    name: 'Floating vaporproof bag',
    bag: FLOATING_BAG,
    steps: [...START, PAD, 'cushion', ANCHOR, 'bag', 'container', SHIPS_TOO, TEST],
  },
  44: sealed('Sealed rigid container, not metal', NOT_METAL),
  45: sealed(
    'Sealed metal container',
    sealedIn(
      'metal container, seamed by machine or gasketed, under vacuum if the contract or the item calls for it',
      undefined,
      METAL,
    ),
  ),
  50: anyOf('Vaporproof protection with desiccant', '51 to 55', PLAIN_VAPORPROOF_BAG, INDICATOR, DESICCANT),
  51: bagged('Vaporproof bag with desiccant', PLAIN_VAPORPROOF_BAG, RESEALABLE, INDICATOR, DESICCANT),
  52: {
    name: 'Box with desiccant, vaporproof bag, box',
    bag: vaporproof('BS', 'SF', 'SK', 'SH'),
    isBagBoxed: 'always',
    steps: [...START, PAD, 'cushion', RESEALABLE, DESICCANT, INNER_BOX, INDICATOR, 'bag', 'container', TEST],
  },
  53: {
    name: 'Floating vaporproof bag with desiccant',
    bag: FLOATING_BAG,
    steps: [
      ...[...START, PAD, 'cushion' as const, ANCHOR, RESEALABLE],
      step(
        'If the contract says so, fit a window (from 15 cu ft) or a plug indicator, with a port in any outer container to see it by.',
        'MIL-PRF-22191 Type I; SAE AS26860',
      ),
      ...[INDICATOR, DESICCANT, 'bag' as const, 'container' as const, TEST],
    ],
  },
  54: sealed('Sealed rigid container with desiccant, not metal', INDICATOR, DESICCANT, NOT_METAL),
  55: sealed(
    'Sealed metal container with desiccant',
    INDICATOR,
    DESICCANT,
    sealedIn('metal container: seamed, welded, gasketed or threaded', undefined, METAL),
  ),
  AE: { name: 'Openings sealed', steps: ['clean', PLUG, 'wrap', 'cushion', BRACE, 'container'] },
  AH: {
    name: 'Preserved inside and out',
    steps: [
      ...(['clean', step('Fog or flush its inside with the preservative.'), 'preserve', PLUG] as const),
      step(
        'Paint bare iron and steel on the outside, or give it a tack-free rust preventive.',
        'MIL-PRF-16173 Grade 4',
      ),
      ...([GREASEPROOF_WRAP, PAD, 'cushion', 'container'] as const),
    ],
  },
  AU: {
    name: 'Armatures and rotors',
    steps: [
      'clean',
      step(
        'Coat the shaft and any bare steel collector ring. Leave windings, commutators, the rim, brass, bronze and rustproof metal uncoated.',
        'MIL-PRF-16173 Grade 2',
      ),
      step(
        'Wrap and tape the shaft, commutator and rings, and then the whole item.',
        'MIL-PRF-121; ASTM D5486',
        { buy: 'Greaseproof barrier and tape', isBulk: true, layer: 'Greaseproof wrap' },
      ),
      'container',
    ],
  },
  AW: {
    name: 'Gaskets',
    steps: [
      'clean',
      step(
        'Seal the gasket in a bag, with a stiffener if needed; or use method 42 or 44; or lay it between stiff corrugated sheets, and seal those in waterproof paper.',
        'MIL-DTL-117 Class B, C or E; PPP-B-1055; ASTM D5486 or MMM-A-260',
      ),
    ],
  },
  BC: {
    name: 'Sets',
    steps: [
      'clean',
      step('Coat every piece.', 'MIL-PRF-16173 Grade 4'),
      step('Wrap or bag each piece by itself, with no label.', 'MIL-PRF-121'),
      step('Cushion or partition the pieces, like with like, so that they can be counted.'),
      'container',
      step('List the pieces by name and quantity, in or on the container.', 'MIL-STD-129'),
    ],
  },
  BD: {
    name: 'Parts that preservative would harm',
    steps: [
      'clean',
      step(
        'Remove rubber, fiber and like parts, and pack them dry by method 41 in a bag marked "Parts for Assembly".',
      ),
      step('Pack the metal parts by method 40, and put the bag in or on their pack, in plain sight.'),
    ],
  },
  BL: {
    name: 'Openings sealed, and coated',
    steps: ['clean', PLUG, 'preserve', GREASEPROOF_WRAP, PAD, 'cushion', 'container'],
  },
  DB: {
    name: 'Transparent pack',
    steps: [
      'clean',
      step(
        'Pad sharp edges with transparent film or plastic cushioning.',
        'A-A-3174, MIL-PRF-22191 Type III, A-A-3129 or PPP-C-795',
      ),
      step(
        "Close it in a transparent bag, wrap or formed pack. Use no staples. A formed pack may be no larger, and has to pass the standard's tests.",
        'A-A-3174 or MIL-PRF-22191 Type III',
        { buy: 'Transparent bag', layer: 'Transparent bag' },
      ),
      SEPARABLE,
    ],
  },
  DC: {
    name: 'Transparent greaseproof pack',
    steps: [
      ...(['clean', 'preserve'] as const),
      step(
        'Pad sharp edges with transparent greaseproof film, with any plastic cushioning outside that.',
        'MIL-PRF-22191 Type II; A-A-3129 or PPP-C-795',
      ),
      step(
        "Close it in the same film, a bag SD or a formed pack. Use no staples. A formed pack may be no larger, and has to pass the standard's tests.",
        'MIL-PRF-22191 Type II or MIL-DTL-117 Type II Class C Style 2',
        { buy: 'Transparent greaseproof bag', layer: 'Transparent bag' },
      ),
      SEPARABLE,
    ],
  },
  DR: {
    name: 'Hydraulic items',
    steps: [
      ...(['clean', 'preserve'] as const),
      step(
        'Fill dry passages with it, filtered to 3 microns absolute, and leave room for expansion. Failing that, fog or flush them, and drain.',
      ),
      step('Cap or plug each port with metal that will not corrode.', 'NAS 847 or equal'),
      step('Coat bare outside metal that could rust.', 'MIL-PRF-16173 Grade 2 or MIL-C-11796 Class 3'),
      step('Wrap it in greaseproof barrier, with taped seams.', 'MIL-PRF-121 or equal; ASTM D5486', {
        buy: 'Greaseproof barrier and tape',
        isBulk: true,
        layer: 'Greaseproof wrap',
      }),
      ...(['cushion', 'container'] as const),
      step(
        'The box must be grade V3c or better, with 2 in tape over every seam, corner and joint.',
        'ASTM D5118 Style FOL or CSSC; ASTM D5486 Type III or IV',
      ),
    ],
  },
  DW: {
    name: 'Box with desiccant in a vaporproof barrier',
    steps: [
      ...(['clean', 'wrap'] as const),
      step('Brace it, with desiccant, in an inner box of domestic fiberboard.', 'ASTM D5118; MIL-D-3464', {
        buy: 'Inner box with desiccant',
        layer: 'Inner box',
      }),
      step('Fasten a humidity indicator to the outside of that box.', 'MS20003', {
        buy: 'Humidity indicator',
      }),
      step('Seal the box in vaporproof barrier.', 'MIL-PRF-131', {
        buy: 'Vaporproof barrier',
        isBulk: true,
        layer: 'Barrier',
      }),
      ...(['cushion', 'container'] as const),
    ],
  },
  EK: {
    name: 'Bolts',
    steps: [
      'clean',
      step(
        'Sleeve the whole shank and thread in plastic, or in paperboard or chipboard that is lined against grease.',
        'MIL-PRF-121',
        { buy: 'Sleeve' },
      ),
      'cushion',
      BRACE,
      'container',
    ],
  },
  GS: {
    name: 'Vapor corrosion inhibitor (VCI)',
    steps: [
      'clean',
      step('Cover sharp edges with cold-seal VCI film, coated side in.', 'MIL-PRF-22019 Type II'),
      step(
        'Seal it in a transparent VCI bag, with any interleaf removed. Or wrap it in the film, and heat-seal it in a bag SD.',
        'MIL-DTL-22020 or MIL-DTL-117 Type II Class C Style 2',
        { buy: 'VCI bag', layer: 'VCI bag' },
      ),
      step('Add the caution label.', 'MIL-STD-129'),
    ],
  },
  GX: {
    name: 'Sensitive to electrostatic discharge',
    bag: { name: 'vaporproof, static-protective bag', codes: ['B9'] },
    steps: [
      step('Do all of this under an approved ESD control program.'),
      'clean',
      step(
        'Support leads and terminals in their made shape, unstrained, so that the item can be unpacked safely.',
      ),
      'wrap',
      step(
        'Enclose it in a static shield, whatever the wrap code.',
        'MIL-PRF-81705 Type III or MIL-DTL-117 Type II Class H Style 2',
        { buy: 'Static-shielding wrap or bag', layer: 'Static shield', metBy: { wrap: ['K3'] } },
      ),
      step(
        'Add antistatic cushioning. A reclosable cushioned pouch, MIL-DTL-81997 Type I, can be both shield and cushioning.',
        'A-A-3129 Type I Grade B, PPP-C-795 Class 2, MIL-DTL-81997 Type II, PPP-C-1797 Type II, A-A-59136 Class 1 Grade B or MIL-PRF-26514 Type III Class 2',
        {
          buy: 'Antistatic cushioning',
          isBulk: true,
          layer: 'Antistatic cushioning',
          metBy: { cushioning: ['GK', 'GL', 'GN', 'LT', 'NB', 'NC', 'P4'] },
        },
      ),
      ...(['cushion', 'bag', 'container'] as const),
    ],
  },
  HM: {
    name: 'Hazardous material',
    steps: [
      step(
        'Use performance-tested packaging, packed and marked for hazardous material.',
        'IATA DGR or IMDG Code; 29, 40 and 49 CFR',
      ),
      step(
        'Keep its dated test reports and certificates for three years. They are your own, or those of a tester that the Department of Transportation has registered.',
      ),
      step('Sign a statement of IATA or IMDG compliance on the DD 250.'),
    ],
  },
  JF: {
    name: 'Skin pack',
    steps: [
      'clean',
      step('Set it on a stiffener of domestic fiberboard.', 'ASTM D4727', { buy: 'Stiffener' }),
      step(
        'Vacuum-form cellulose acetate, butyrate or propionate over it, from 10 to 15 mils down to 2 to 4.',
        undefined,
        { buy: 'Skin film', isBulk: true, layer: 'Skin' },
      ),
    ],
  },
  ZZ: {
    name: 'Special instructions',
    steps: [
      step(
        'Method ZZ has no steps of its own. The contract gives them, in its own words or by naming a drawing, an SPI or a specification.',
      ),
      ...START,
      'cushion',
      'container',
    ],
  },
};

export const COMMERCIAL: Method = {
  name: 'Commercial packaging',
  steps: [
    step(
      "Clean, protect and cushion the item as commercial practice requires. DLA's Master List outranks that practice.",
      'ASTM D3951',
    ),
    'container',
  ],
};
