/** What WAWF has no use for, and why. A path has no row numbers. A third entry names the only outputs that it holds for. */
export const NO_USE = [
  [
    "the shop's own bookkeeping",
    /^(reference|privateNotes|checksum|resolve|(lines\.)?unknown\.\w+|attachments\.(size|id))$/,
  ],
  ['it only arranges the paper', /^(lines\.)?(pageBreak|printNotes)$/],
  [
    "it chooses Dockmark's checks",
    /^(paySystem|gsa|repair|lines\.(uiisRequired|statedAmount|ordered|delivery))$/,
  ],
  ['it is marking, for the boxes', /^(labelStandard|priority|requiredDelivery|portOf\w+|serviceType|vsm)$/],
  [
    'it is marking, for the boxes',
    /^lines\.(preservation|packDate|weight|cube|unitPack|intermediatePack|labelNote|shelf\w+|packaging\w+|specialMarking|markingText|isTest|notGoods|requiredDelivery|milstripCard)$/,
  ],
  [
    'it tells the packer what to do',
    /^lines\.(cleaning|preservative|wrap|cushion\w+|\w+Container|procedure|pack(Code|Level)|specialInstruction|award\w+)$/,
  ],
  ['the UII itself says it', /^lines\.(uiiEnterprise|uiiPartNumber|items\.(type|partNumber|serial))$/],
  [
    'the web form saves a draft by its own button, and the provisional SFTP file is always one',
    /^draft$/,
    ['copy-sheet', 'udf'],
  ],
  ['WAWF knows who signs', /^(inspector|signe\w+)$/],
  ["a MILSTRIP goes in its line's unit", /^lines\.milstrips\.unit$/],
  [
    'WAWF fills in an address from its code, unless addresses are sent',
    /^parties\.\w+\.(name|street|city|state|postal|country)$/,
  ],
  ['it is a party to a payment request', /^parties\.(officer|approver)\./],
];
