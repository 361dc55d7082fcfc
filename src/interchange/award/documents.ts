import { lineKey } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import { warning, type Finding } from '../../model/finding';
import { nextShipmentNumber } from '../../model/identifiers/shipment-number';
import type { Question } from '../../model/library/award-record';
import { balancesOf } from '../../model/library/balances';
import { deliveriesOf } from '../../model/library/deliveries';
import { isGoods } from '../../model/shipping/shipment';
import { joined } from '../../model/values/text';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Award } from './award';

function unanswered({ text, options, suggested }: Question): Finding {
  const taken = options[suggested ?? -1];
  const choices = options.map(({ label }) => label).join('; ');
  const outcome = taken ? `"${taken.label}" is used.` : 'It is left blank.';
  return warning(
    Object.keys(options[0]?.values ?? {})[0] ?? '',
    `${text} (${choices}.) ${outcome} The app asks, and keeps your answer.`,
  );
}

/** The award's findings that bear on one of its shipments, with their paths in that shipment. */
function findingsFor(shipment: ContractDocument, award: Award): Finding[] {
  const asked = award.questions.flatMap((question) => {
    const paths = Object.keys(question.options[0]?.values ?? {});
    return paths.map((field) => ({ ...unanswered(question), field }));
  });
  const own = [...award.findings, ...asked].flatMap((finding) => {
    const [, index, rest] = /^lines\.(\d+)(.*)/.exec(finding.field) ?? [];
    if (!index) return finding;
    const ordered = award.terms.lines[Number(index)];
    const place = shipment.lines.findIndex((line) => ordered && lineKey(line) === lineKey(ordered));
    return place < 0 ? [] : { ...finding, field: `lines.${place}${rest}` };
  });
  return [...new Map(own.toReversed().map((finding) => [finding.message, finding])).values()].reverse();
}

/** An award as documents, for a caller with no library: one for each destination, for the full quantity. */
export function awardDocuments(
  award: Award,
  { today, shipmentPrefix = '', fallbackReference }: ImportOptions,
): ImportedDocument[] {
  const { terms } = award;
  const shipments = terms.lines.length
    ? deliveriesOf(terms, balancesOf({ id: '', terms, shippedBefore: {} }, []), today)
    : [];
  const numbers: string[] = [];
  const references = new Set<string>();
  return shipments.map((shipment, i) => {
    numbers.push(nextShipmentNumber(numbers, shipmentPrefix.toUpperCase()) ?? '');
    const place =
      shipments.length > 1 &&
      (shipment.lines.some(isGoods) ? shipment.parties.shipTo.code : shipment.lines[0]?.notGoods || 'TEST');
    const name = joined([award.number || fallbackReference, place], '-');
    const reference = references.has(name) ? `${name}-${i + 1}` : name;
    references.add(name);
    return {
      document: { ...shipment, reference, shipmentNumber: numbers[i] ?? '' },
      findings: findingsFor(shipment, award),
      sources: new Map(),
    };
  });
}
