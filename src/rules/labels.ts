import type { Shipment } from '../model/document';
import { error, warning, type Finding } from '../model/finding';
import { lineName } from '../model/paths';
import { isPiid } from '../model/identifiers/contract';
import { missing, missingLines, missingOnLines } from './missing';

/** Labels are refused outright when the contract asks for another standard. */
export function checkLabelStandard({ gsa, labelStandard }: Shipment): Finding[] {
  if (labelStandard !== 'FedStd123' && (gsa !== 'Y' || labelStandard)) return [];
  const message =
    'This shipment asks for FED-STD-123 labels, which Dockmark does not offer. If the contract calls for MIL-STD-129, choose that as the label standard.';
  return [error('labelStandard', message)];
}

/** What an identification label needs, and the gaps that most often get one rejected. */
export function checkIdentification(shipment: Shipment): Finding[] {
  const unnamed = shipment.lines.flatMap((line, i): Finding[] => {
    const name = lineName(shipment, i);
    if (!line.nsn && !line.partNumber)
      return [
        (line.noun ? warning : error)(
          `lines.${i}.nsn`,
          `Neither an NSN nor a part number is given for ${name}.`,
        ),
      ];
    return line.nsn
      ? []
      : [warning(`lines.${i}.nsn`, `The NSN of ${name} is missing. Type NONE if the contract gives none.`)];
  });
  return [
    ...checkLabelStandard(shipment),
    ...missingLines(shipment),
    ...missingOnLines('error', shipment, ['quantity']),
    ...unnamed,
    ...missing('warning', shipment, isPiid(shipment.order) ? [] : ['contract']),
    ...missing(
      'warning',
      shipment,
      shipment.lines.every((line) => line.manufacturer) ? [] : ['parties.prime.code'],
    ),
    ...missingOnLines('warning', shipment, ['noun', 'unit', 'preservation', 'packDate']),
  ];
}
