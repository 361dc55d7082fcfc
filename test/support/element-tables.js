// The guides' element tables. Each position is `min/max` with a type, or a list of codes; `!` is mandatory, `-` not used.
// The plain 856 and 857 have no guide at hand: their tables add the positions and codes that docs/conformance.md lists.
const pairs = (count) => ' 2/2 1/48'.repeat(count);
const blank = (count) => ' -'.repeat(count);

const TRACKING = '08|AW|BN|CN|CY|FI|IZ|K2|K3|WY|XC|XY|ZH|0L';
const SHARED = {
  ST: '856|857! 4/9!',
  SE: '1/10N! 4/9!',
  TD5: 'B 2 2/4 1/2',
  PER: 'IC|CN! 8/30 EM 1/80 EM 1/80 EM 1/80',
  CUR: 'BY! 3/3!',
  LM: 'DF!',
  N2: '1/60! 1/60',
  N3: '1/55! 1/55',
  N4: '2/30 2/2 3/15 2/2 AR 2/6',
  PID: `F!${blank(3)} 1/75!`,
};
const HANDLING = { TD4: '2/3! - - 1/80' };

const PROPERTY = {
  ...SHARED,
  BSN: '00|01|05! 2/22! 8/8N! 4/8N! - TS! 048|A59|043|A02|ZZZ!',
  HL: '1/12N! 1/12N V|S|I|D|P|G|J! 0|1',
  LIN: `4/6! 2/2! 1/48!${pairs(14)}`,
  SN1: '- 1/8N! 2/2!',
  SLN: `1! - O! 1! 2/2! 1/16R - - MG 1/48${blank(8)} C7 E|M${blank(4)} TP Y|N`,
  TD1: `${blank(6)} 1/6N LB`,
  REF: `BL|BM|E9|LA|TG|KL|TOC|ACC|U3|JH|SE|TN|DD|R9|${TRACKING}! 1/30 1/80 4/4`,
  CLD: '1! 1/10N! - 1! 2/2!',
  DTM: '007|011|017|050|139|196|197! 8/8N!',
  N1: 'PG|SF|AQ|ST|7D|BY|IAO|KA|C4|FE! 1/60 10|33|A2 5/19 33|38 NP',
  SDQ: `ZZ! - 1/6! 1/11R!${' 2/80 1/11R'.repeat(9)}`,
  GF: '- - 1/19 - CT 1/19 1/19 RE 1/19',
  LQ: '14|83! 1/1!',
};

const REPARABLES = {
  ...SHARED,
  ...HANDLING,
  BHT: '0002! 00|01|05|25! 1/22! 8/8N! - PR!',
  HL: '1/12N! 1/12N S|O|I|D|V|G! 0|1',
  G05: '1! EA|LO! 1/10N LB 1/8R 5I',
  FOB: 'DF! DE|OR!',
  DTM: '011|139|017|198|245|196|197|007! 8/8N!',
  N9: `SI|FS|BL|BM|E9|LA|RE|TG|ZZ|CA|AT|12|CT|DO|KL|TOC|ACC|I5|2E|TH|RQ|QQ|P4|LT|DD|06|${TRACKING}! 1/30! 1/45 - - - 4/67`,
  N1: 'PE|C4|PR|BY|L1|PO|SF|ST|SV|Z7|AQ|7D|IAO|FE! 1/60 10|33|A2 5/19 33|38 NP',
  LQ: '7|8|6|14|83! 1/1!',
  TDS: '1/15N!',
  PRF: `1/19! 1/19${blank(3)} 1/19`,
  ITD: '08|22! - 1/6R 8/8N 1/2N - 2/2N 1/10N',
  TXI: 'CA|FI|FD|FT|GR|LO|LS|SA|SE! 1/16R!',
  SAC: `A|C|N! 4/4! - - 1/15N${blank(9)} 1/75`,
  IT1: `4/6 1/10R 2/2 1/16R -${pairs(10)}`,
  SLN: '1/4N! - O! - - 0 NS A VU|SN 1/50',
  LM: 'DF!',
};

const ELEMENTS = {
  '856-property': PROPERTY,
  '857-reparables': REPARABLES,
  857: { ...REPARABLES, BHT: REPARABLES.BHT.replace('PR', 'AB'), SLN: `${REPARABLES.SLN} SN 1/30` },
  856: {
    ...PROPERTY,
    ...HANDLING,
    BSN: '00|01|05|21|25|ZZ! 2/22! 8/8N! 4/8N! - AS!',
    PRF: '1/19! 1/19 - 8/8N - 1/19',
    TD1: `${PROPERTY.TD1} 1/8R 5I`,
    SN1: '- 1/10R! 2/2!',
    SLN: '1! - O! 1! 2/2 1/16R NS A KF 3/4 MF 4/13 MG 1/32 XZ 1/2 B8 1/20',
    REF: PROPERTY.REF.replace('BL|', 'BL|06|TH|2E|RE|ZZ|IV|AT|12|CA|P4|LT|'),
    DTM: '011|139|017|198|245|003! 8/8N!',
    FOB: 'DF! DE|OR|IT!',
    N1: 'SE|C4|PR|BY|L1|PO|KZ|SF|ST|AE|SV|Z7|FE! 1/60 10|33|A2 5/19 - NP',
    SAC: 'N! B020!',
    LQ: '7|8|6|14! 1/1!',
  },
};

/** Segments in the order of their position numbers; a group in brackets is an inner loop. */
const ORDER = {
  856: 'HL LIN SN1 SLN PRF PID TD1 TD5 TD4 REF (CLD REF) DTM FOB (N1 PER) SDQ CUR SAC GF (LM LQ)',
  857: 'HL G05 TD5 FOB DTM N9 PER CUR N1 (LM LQ) TDS PRF ITD TXI SAC IT1 TD4 N9 PID SLN (LM LQ)',
};

const PARENTS = {
  856: { V: '', S: 'V', I: 'S', P: 'SP', D: 'I', G: 'ID', J: 'D' },
  857: { S: '', O: 'S', V: 'S', I: 'O', D: 'I', G: 'ID' },
};

function elementFault(rule, value = '') {
  if (!value) return rule?.endsWith('!') && 'is missing';
  if (!rule || rule === '-') return 'is not used';
  const [, least, most, type] = /^(\d+)\/(\d+)([NR]?)/.exec(rule) ?? [];
  if (!least) return !rule.replace('!', '').split('|').includes(value) && 'has an unlisted code';
  if (type && !(type === 'N' ? /^\d+$/ : /^-?\d+(\.\d+)?$/).test(value)) return 'is no number';
  const { length } = type ? value.replace(/[.-]/g, '') : value;
  return (length < least || length > most) && 'has the wrong length';
}

function loopFaults(type, segments) {
  const loops = segments.filter(([id]) => id === 'HL');
  const order = new RegExp(
    `^${ORDER[type].replace(/\((\w+) (\w+)\) ?|(\w+) ?/g, (_, a, b, one) => (one ? `(${one} )*` : `(${a} (${b} )*)*`))}$`,
  );
  const bodies = segments
    .slice(0, -1)
    .filter(([id], i) => !(/^N[234]$/.test(id) && /^N[1-3]$/.test(segments[i - 1][0])))
    .map(([id]) => `${id} `)
    .join('')
    .split(/(?=HL )/)
    .slice(1);
  const parents = new Set(loops.map((loop) => loop[2]));
  return loops.flatMap(([, id, parent, level, hasChild], i) =>
    [
      id !== String(i + 1) && 'is out of sequence',
      !(parent
        ? Number(parent) <= i && PARENTS[type][level].includes(loops[parent - 1][3])
        : PARENTS[type][level] === '') && 'has the wrong parent',
      (hasChild ?? '') !== (level === 'P' ? '' : parents.has(id) ? '1' : '0') && 'has the wrong child code',
      !order.test(bodies[i]) && `is out of order: ${bodies[i]}`,
    ].flatMap((fault) => (fault ? `HL ${id} ${fault}` : [])),
  );
}

/** Everything in a parsed transaction set that departs from the tables. */
export function departures(outputId, segments) {
  const elements = segments.flatMap(([id, ...values]) => {
    const rules = ELEMENTS[outputId][id]?.trim().split(' ');
    if (!rules) return `${id} is no segment of ${outputId}`;
    return Array.from({ length: Math.max(rules.length, values.length) }, (_, i) => [
      i,
      elementFault(rules[i], values[i]),
    ]).flatMap(([i, fault]) => (fault ? `${id}${i + 1} "${values[i] ?? ''}" ${fault}` : []));
  });
  const count = segments.at(-1)[1] === String(segments.length) ? [] : ['SE01 is not the count'];
  return [...elements, ...count, ...loopFaults(outputId.slice(0, 3), segments)];
}
