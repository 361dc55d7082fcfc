import { formatMoney } from '../values/decimal';
import { formOf, type ContractDocument } from '../document/record';
import type { DocumentDigest } from '../document/digest';
import { numberOf } from '../document/title';
import { quantitiesOf } from './contracts';
import { documentTotal } from '../requests/amounts';
import { handedOn, startedFrom } from '../requests/carry-forward';

export const digestOf = (document: ContractDocument): DocumentDigest => ({
  reference: document.reference,
  form: formOf(document),
  number: numberOf(document),
  invoiceNumber: document.invoiceNumber,
  period: document.periodStart && `${document.periodStart} ${document.periodEnd}`,
  total: formatMoney(documentTotal(document)),
  quantities: quantitiesOf(document),
  ordered: Object.fromEntries(
    document.lines.flatMap(({ clin, ordered }) => (ordered ? [[clin, ordered]] : [])),
  ),
  handedOn: handedOn(document),
  startedFrom: startedFrom(document),
});
