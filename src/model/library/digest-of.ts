import type { DocumentDigest } from '../document/digest';
import { lineKey } from '../document/paths';
import { formOf, type ContractDocument } from '../document/record';
import { numberOf } from '../filing/title';
import { documentTotal } from '../requests/amounts';
import { handedOn, startedFrom } from '../requests/carry-forward';
import { formatMoney } from '../values/decimal';
import { quantitiesOf } from './balances';
import { placeName } from './ordered-lines';

export const digestOf = (document: ContractDocument): DocumentDigest => ({
  reference: document.reference,
  form: formOf(document),
  number: numberOf(document),
  invoiceNumber: document.invoiceNumber,
  period: document.periodStart && `${document.periodStart} ${document.periodEnd}`,
  total: formatMoney(documentTotal(document)),
  quantities: quantitiesOf(document),
  shipTo: placeName(document.parties.shipTo),
  ordered: Object.fromEntries(
    document.lines.flatMap((line) => (line.ordered ? [[lineKey(line), line.ordered]] : [])),
  ),
  handedOn: handedOn(document),
  startedFrom: startedFrom(document),
});
