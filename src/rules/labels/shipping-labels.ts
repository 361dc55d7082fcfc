import { decimal, sum } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { error, found, notice, warning, type Finding } from '../../model/finding';
import { isTcn } from '../../model/identifiers/tcn';
import { isNamedByCode } from '../../model/library/addresses';
import { deliveryCode, milstripOf } from '../../model/shipping/milstrip';
import { loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';
import { lineName } from '../../model/document/paths';
import { isBlankParty, shipperOf, isGoods } from '../../model/shipping/shipment';
import { leadTcn, tcnOf, tcnPaths, tcnsOf, documentTcn } from '../../model/shipping/tcns';
import { quoted } from '../../model/values/text';
import { checkContainerCount, checkLabelStandard, checkSizes, namedAt } from './identification';
import { missing, missingLines, missingOnLines } from '../missing';

export function checkGrossWeight(shipment: ContractDocument): Finding[] {
  const gross = decimal(shipment.weight);
  const weights = piecesOf(shipment).map(({ weight }) => weight);
  const total = sum(weights);
  // Each piece's weight may have been rounded up to a whole pound.
  return found([
    gross &&
      weights.length &&
      weights.every(Boolean) &&
      gross.minus(total).abs().gte(weights.length) &&
      warning(
        'weight',
        `The gross weight is ${gross.toFixed()} lb, but the pieces add up to ${total.toFixed()} lb.`,
      ),
  ]);
}

function checkTcns(shipment: ContractDocument): Finding[] {
  const paths = tcnPaths(shipment);
  if (!paths.size) return missing('error', shipment, ['tcn']);
  const requisitions = shipment.lines.map((line) => milstripOf(line, shipment).document.slice(0, 14));
  const known = new Set(requisitions.filter(Boolean));
  return found([
    ...[...paths].map(
      ([tcn, path]) =>
        !isTcn(tcn) &&
        error(
          path,
          `TCN ${quoted(tcn)} must be 17 letters and digits, with a letter other than I or O in position 16.`,
        ),
    ),
    paths.size === 1 &&
      known.size > 1 &&
      !known.has(documentTcn(shipment).slice(0, 14)) &&
      warning(
        'tcn',
        `The lines are on ${known.size} requisitions, but all go under one TCN. DLA gives each its own: check the contract.`,
      ),
    ...shipment.lines.map((line, i) => {
      const tcn = tcnOf(line, shipment);
      const path = `lines.${i}.ownTcn`;
      const name = lineName(shipment, i);
      if (!tcn)
        return isGoods(line) && error(path, `Other lines have a TCN of their own, and ${name} has none.`);
      const stem = tcn.slice(0, 14);
      const isOwn =
        !requisitions[i] ||
        requisitions[i] === stem ||
        line.milstrips.some(({ number }) => number.startsWith(stem));
      return (
        !isOwn &&
        known.has(stem) &&
        warning(
          path,
          `TCN ${tcn} is another line's, and ${name} is on requisition ${requisitions[i]}. Give it its own TCN.`,
        )
      );
    }),
  ]);
}

function checkMixedPieces(pieces: [Container, string][], shipment: ContractDocument): Finding[] {
  return pieces.flatMap(([container, name]) => {
    const lines = loadsIn(container).map(({ line }) => line);
    const tcns = tcnsOf(lines, shipment);
    const listed = tcns.length > 4 ? `${tcns.length} TCNs` : `TCNs ${tcns.join(', ')}`;
    return tcns.length > 1
      ? warning(
          'packs',
          `${name} holds ${listed}, so its label carries ${leadTcn(lines, shipment)} as the lead TCN. Pack them apart unless the contract lets them ship together.`,
        )
      : [];
  });
}

export function checkShippingLabel(shipment: ContractDocument): Finding[] {
  const { priority, parties } = shipment;
  const pieces = ['pallet', 'exterior']
    .flatMap((level) => namedAt(level, shipment))
    .filter(([{ path }]) => path.split('.').length === 2);
  const shipper = shipperOf(shipment) === parties.prime ? 'prime' : 'shipFrom';
  const longRdd = [
    ['requiredDelivery', shipment.requiredDelivery],
    ...shipment.lines.map((line, i) => [`lines.${i}.requiredDelivery`, line.requiredDelivery]),
  ].find(([, rdd = '']) => deliveryCode(rdd).length > 3)?.[0];
  return found([
    ...checkLabelStandard(shipment),
    ...missingLines(shipment),
    ...missingOnLines('error', shipment, ['quantity']),
    ...checkTcns(shipment),
    ...missing('error', shipment, parties.markFor.code ? [] : ['parties.shipTo.code']),
    ...missing('warning', shipment, [
      'parties.shipTo.name',
      `parties.${shipper}.name`,
      'shipped',
      'priority',
    ]),
    isNamedByCode(parties.shipTo) &&
      warning(
        'parties.shipTo.street',
        'The ship-to has a name but no street. Paste its address from the contract.',
      ),
    !parties.markFor.code &&
      !isBlankParty(parties.markFor) &&
      warning(
        'parties.markFor.code',
        "The mark-for has no code, so the consignee's bar code is the ship-to's. Enter the mark-for's DoDAAC if the contract gives one.",
      ),
    priority &&
      !/^[1-4]$/.test(priority) &&
      warning(
        'priority',
        `The transportation priority is 1, 2, 3 or 4, not ${quoted(priority)}.${/^\d\d$/.test(priority) ? " Two digits are a requisition's priority: look for TP in the contract." : ''}`,
      ),
    ...checkMixedPieces(pieces, shipment),
    ...checkContainerCount(shipment),
    longRdd && warning(longRdd, 'The RDD has three characters: the day of the year, or a code such as 999.'),
    ...checkSizes(pieces, ['weight', 'cube'], shipment),
    ...checkGrossWeight(shipment),
    notice(
      '',
      "Many DLA contracts want this label printed from DLA's Vendor Shipment Module (VSM); check yours.",
    ),
  ]);
}
