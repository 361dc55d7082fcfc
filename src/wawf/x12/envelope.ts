import { compactDate, padded } from '../../model/values/dates';
import type { Job } from '../../model/job';
import type { Settings } from '../../model/settings';
import type { Element, Segment } from './segment';

/** A transaction set between its ST and SE. */
export interface Transaction {
  type: '856' | '857';
  /** Property transfers go to a mailbox of their own. */
  isProperty?: boolean;
  /** The sender's id when the settings give none. */
  cage: string;
  segments: Segment[];
}

/** GS01 and GS08 (EDI guide, table 13-2). */
const GROUPS = { '856': ['SH', '004010F856_3'], '857': ['BS', '004010D857_2'] } as const;

const mailbox = ({ isProperty }: Transaction, production: boolean): string =>
  isProperty ? (production ? 'WAWF10' : 'WAWF09') : production ? 'WAWF01' : 'WAWF02';

/** What may never stand in data. WAWF turns an interchange into a file of its own, parted by carets. */
export const reservedCharacters = (settings: Settings): string =>
  `${settings.elementSeparator}${settings.componentSeparator}${settings.segmentTerminator}^`;

function serialize([id, ...elements]: Segment, settings: Settings): string {
  const reserved = reservedCharacters(settings);
  // The output's checks report such characters; this is the last guard of the file's structure.
  const safe = (text: string): string =>
    text.replace(/[^A-Za-z0-9 ]/g, (c) => (c < ' ' || c > '~' || reserved.includes(c) ? ' ' : c)).trim();
  const written = elements.map((element: Element) =>
    [element].flat().map(safe).join(settings.componentSeparator),
  );
  while (written.at(-1) === '') written.pop();
  return [id, ...written].join(settings.elementSeparator);
}

/** One ISA/IEA interchange around transactions of one type (EDI guide, section 15). */
export function interchange(
  transactions: Transaction[],
  { settings, today, time, controlNumber }: Job,
): string {
  const first = transactions[0] as Transaction;
  const [group, version] = GROUPS[first.type];
  const sender = settings.senderId.trim() || first.cage;
  const date = compactDate(today);
  const control = String(controlNumber);

  const header = [
    ...['ISA', '00', ' '.repeat(10), '00', ' '.repeat(10)],
    ...[settings.senderQualifier, sender.padEnd(15), 'ZZ', settings.receiverId.padEnd(15)],
    ...[
      date.slice(2),
      time,
      'U',
      '00401',
      padded(control, 9),
      settings.requestAcknowledgment ? '1' : '0',
      settings.production ? 'P' : 'T',
      settings.componentSeparator,
    ],
  ].join(settings.elementSeparator);

  const sets = transactions.flatMap(({ type, segments }, i): Segment[] => [
    ['ST', type, padded(i + 1, 4)],
    ...segments,
    ['SE', String(segments.length + 2), padded(i + 1, 4)],
  ]);
  const body: Segment[] = [
    ['GS', group, sender, mailbox(first, settings.production), date, time, control, 'X', version],
    ...sets,
    ['GE', String(transactions.length), control],
    ['IEA', '1', padded(control, 9)],
  ];
  return [header, ...body.map((segment) => serialize(segment, settings))]
    .map((line) => `${line}${settings.segmentTerminator}\r\n`)
    .join('');
}
