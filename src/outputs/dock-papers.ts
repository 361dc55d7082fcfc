import { certificate, certifiedValues } from '../forms/certificate';
import { packSheet } from '../forms/pack-sheet';
import { lineName } from '../model/document/paths';
import { formOf, type ContractDocument } from '../model/document/record';
import { error, notice, warning, type Finding } from '../model/finding';
import { doubtsOf } from '../model/pack-plan/doubts';
import { NEEDS_AUTHORIZATION, hasBoxes, isGoods } from '../model/shipping/shipment';
import { isEstimated } from '../model/values/dates';
import { groupedBy } from '../model/values/groups';
import { missing, missingLines, missingOnLines } from '../rules/missing';
import { FONT } from './character-set';
import { onlyFor } from './forms';
import { FOR_THE_PACKER, paths, type Output } from './output';

const NOTHING_TO_PACK = 'The document has nothing to pack.';
const hasNoGoods = ({ lines }: ContractDocument): boolean => lines.length > 0 && !lines.some(isGoods);

const PACK_SHEET: Output = {
  id: 'pack-sheet',
  title: 'Pack sheet',
  group: 'Forms',
  unneeded: (shipment) => (hasBoxes(shipment) && !hasNoGoods(shipment) ? undefined : NOTHING_TO_PACK),
  advisedAgainst: ({ lines }) =>
    lines.some(({ preservation }) => preservation) ? undefined : 'No line has a method of preservation.',
  reads: paths(
    'contract',
    'order',
    FOR_THE_PACKER,
    'lines.(clin|nsn|partNumber|noun|quantity|unit|preservation|unitPack|intermediatePack|specialMarking|markingText)',
  ),
  characterSet: () => FONT,
  check: (shipment) => [
    ...missingLines(shipment),
    ...(hasNoGoods(shipment) ? [error('lines', NOTHING_TO_PACK)] : []),
    ...missingOnLines('warning', shipment, ['quantity'], isGoods),
    ...groupedBy(
      shipment.lines.flatMap((line, index) =>
        isGoods(line) ? doubtsOf(line).map((doubt) => ({ ...doubt, index })) : [],
      ),
      ({ message }) => message,
    ).map(([{ key, message, index }, ...rest]) =>
      warning(
        `lines.${index}.${key}`,
        `For ${lineName(shipment, index)}${rest.length ? ` and ${rest.length} more` : ''}: ${message}`,
      ),
    ),
  ],
  produce: (shipment) => ({ kind: 'drawing', format: 'pdf', drawing: packSheet(shipment) }),
};

export const isCertified = (shipment: ContractDocument): boolean =>
  formOf(shipment) === 'DD250' && shipment.certificateOfConformance === 'Y';

function certificateBlanks(shipment: ContractDocument): Finding[] {
  const { carrier, paper } = certifiedValues(shipment);
  const estimate =
    'The ship date is an estimate, so the certificate leaves it blank. Write it in when you sign.';
  const unnamed = 'The certificate needs a bill of lading, a tracking number or a shipment number.';
  return [
    ...(isEstimated(shipment.shipped) ? [warning('shipped', estimate)] : []),
    ...(carrier ? [] : missing('warning', shipment, ['carrier'])),
    ...(paper ? [] : [warning('billOfLading', unnamed)]),
  ];
}

export const CERTIFICATE: Output = {
  id: 'certificate',
  title: 'Certificate of Conformance',
  group: 'Forms',
  unneeded: onlyFor('DD250'),
  advisedAgainst: (shipment) =>
    isCertified(shipment) ? undefined : 'The shipment does not go under a Certificate of Conformance.',
  reads: paths(
    ...'contract order shipmentNumber shipped carrier serviceType billOfLading tracking parties.prime.name'.split(
      ' ',
    ),
    'lines.(clin|nsn|partNumber|noun|quantity|unit|lot)',
  ),
  characterSet: () => FONT,
  check: (shipment) => [
    ...missingLines(shipment),
    ...missing('warning', shipment, ['contract', 'shipped', 'parties.prime.name']),
    ...certificateBlanks(shipment),
    ...missingOnLines('warning', shipment, ['quantity']),
    notice('certificateOfConformance', NEEDS_AUTHORIZATION),
  ],
  produce: (shipment) => ({ kind: 'drawing', format: 'pdf', drawing: certificate(shipment) }),
};

/** The papers that are no Government form. */
export const DOCK_PAPERS = [PACK_SHEET, CERTIFICATE];
