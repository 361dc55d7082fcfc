import { adjustmentsOf, invoiceTotal } from '../model/wawf/billing';
import { TAXES } from '../model/codes/billing';
import { usDate } from '../model/values/dates';
import { formatMoney } from '../model/values/decimal';
import { HEADER_FIELDS, type Line, type ContractDocument } from '../model/document/record';
import { REQUEST_FORMS, type Field, type RequestForm } from '../model/fields/field';
import { ROLES } from '../model/fields/party';
import { EVENT_FIELDS } from '../model/fields/requests';
import { FOR_PAPER, grantRows, progressRows } from '../model/requests/rows';
import { REQUEST_SCREENS } from '../model/requests/screens';
import { addressLines, lineAmount } from '../model/shipping/shipment';
import { captioned, joined, lookUp } from '../model/values/text';
import {
  asFigures,
  entries,
  section,
  type Entry,
  type Worksheet,
  type WorksheetRow,
} from '../model/wawf/worksheet';
import { money } from './description';

const NOT_PRINTED = [
  'reference',
  'comments',
  'privateNotes',
  'emails',
  'draft',
  'fileAction',
  'submitter',
  'paySystem',
];

function printed(value: string, { kind, choices = {} }: Field): string {
  if (kind === 'flag') return value === 'Y' ? 'Yes' : '';
  return kind === 'money'
    ? money(value)
    : kind === 'choice'
      ? (lookUp(choices, value) ?? value)
      : usDate(value);
}

/** Every field and party of the request that holds a value. */
function identification(request: ContractDocument, form: RequestForm, title: string): WorksheetRow[] {
  const { cards, roles, rareRoles } = REQUEST_SCREENS[form];
  const keys = cards
    .flatMap(({ common, rare = [] }) => [...common, ...rare])
    .filter((key) => !NOT_PRINTED.includes(key));
  const parties = [...roles, ...rareRoles].map((role): Entry => {
    const party = request.parties[role];
    return [ROLES[role].caption, joined([party.code, addressLines(party).join(', ')], '  ')];
  });
  return section(
    title,
    entries([
      ...keys.map((key): Entry => [HEADER_FIELDS[key].caption, printed(request[key], HEADER_FIELDS[key])]),
      ...parties,
    ]),
  );
}

const figures = (kind: WorksheetRow['kind'], label: string, ...values: string[]): WorksheetRow => ({
  kind,
  label,
  values,
  isFigures: true,
});

const funding = (line: Line): string =>
  joined(
    [
      ...[{ code: line.lineAcrn, amount: line.lineAcrnAmount }, ...line.acrns].map(
        ({ code, amount }) => code && joined(['ACRN', code, money(amount)]),
      ),
      captioned('AAI', line.accountingId),
      captioned('SDN', line.standardDocument),
      captioned('PR', line.purchaseRequest),
    ],
    '; ',
  );

const totalRow = (request: ContractDocument): WorksheetRow =>
  figures('total', joined(['Total', request.currency]), formatMoney(invoiceTotal(request)));

const eventRows = (request: ContractDocument): WorksheetRow[] =>
  section('Lines and events', [
    figures('group', '', 'Quantity', 'Amount'),
    ...request.lines.flatMap((line) => [
      figures('total', joined([`Line ${line.clin}`, funding(line)], '\n'), '', formatMoney(lineAmount(line))),
      ...line.events.map(({ id, code, acrn, description, quantity, unit, price }) =>
        figures(
          'entry',
          joined(
            [
              joined(
                [`Event ${id}`, lookUp(EVENT_FIELDS.code.choices ?? {}, code), captioned('ACRN', acrn)],
                ', ',
              ),
              description,
            ],
            '\n',
          ),
          joined([quantity, unit]),
          money(price),
        ),
      ),
    ]),
    totalRow(request),
  ]);

const creditRows = (request: ContractDocument): WorksheetRow[] =>
  section('Lines', [
    figures('group', '', 'Quantity', 'Unit price', 'Amount'),
    ...request.lines.map((line) =>
      figures(
        'entry',
        joined([joined([line.clin, line.noun], '  '), line.notes, funding(line)], '\n'),
        joined([line.quantity, line.unit]),
        money(line.unitPrice),
        formatMoney(lineAmount(line)),
      ),
    ),
    ...adjustmentsOf(request).map(({ isCharge, description, amount }) =>
      figures('entry', description, (isCharge ? '' : '-') + money(amount)),
    ),
    ...request.taxes.map(({ code, amount }) => figures('entry', lookUp(TAXES, code) ?? code, money(amount))),
    totalRow(request),
  ]);

const FOR_RECORDS = 'For your records. The request itself is made in WAWF.';
const worksheetOf = (form: string): string =>
  `A worksheet in the line order of the ${form}. It is not the official form, and has no certification.`;

const BODIES: Record<RequestForm, [remark: string, rows: (request: ContractDocument) => WorksheetRow[]]> = {
  PBP: [FOR_RECORDS, eventRows],
  CIF: [FOR_RECORDS, eventRows],
  SF1443: [worksheetOf('SF 1443'), (request) => asFigures(progressRows(request, FOR_PAPER))],
  CREDIT: [FOR_RECORDS, creditRows],
  SF270: [worksheetOf('SF 270'), (request) => asFigures(grantRows(request, FOR_PAPER, true))],
};

/** A payment request on paper. */
export function requestSheet(request: ContractDocument, form: RequestForm): Worksheet {
  const [remark, body] = BODIES[form];
  const shares = (list: ContractDocument['fmsShares']): WorksheetRow[] =>
    list.map(({ code, amount }) => figures('entry', code, money(amount)));
  return {
    title: REQUEST_FORMS[form],
    remark,
    rows: [
      ...identification(request, form, form === 'SF1443' ? 'Section I: identification' : 'Identification'),
      ...body(request),
      ...section('FMS worksheet', shares(request.fmsShares)),
      ...section('ACRN worksheet', shares(request.acrnShares)),
      ...section(
        'Comments',
        request.comments ? [{ kind: 'entry', label: request.comments, values: [] }] : [],
      ),
      ...section(
        'Attachments',
        request.attachments.map(({ name }) => ({ kind: 'entry', label: name, values: [] })),
      ),
    ],
  };
}
