import { impliedUnitLoads, markedContainers, markedUnits } from '../../labels/container-labels';
import type { Identification } from '../../labels/identification';
import { shippingData } from '../../labels/shipping-data';
import type { PackLevel } from '../../model/codes/transport';
import type { ContractDocument } from '../../model/document/record';
import type { Settings } from '../../model/settings';
import { shipperOf } from '../../model/shipping/shipment';

/** In the order of `containerLabels`. */
export function containerContents(
  level: PackLevel,
  shipment: ContractDocument,
  settings: Settings,
): Identification[] {
  const stored = markedContainers(level, shipment, settings).flatMap(
    ({ identification, container, isTwice }) => {
      const content = { ...identification, tag: settings.rfid ? container?.tag : undefined };
      return isTwice ? [content, content] : [content];
    },
  );
  const implied = (level === 'unit' ? impliedUnitLoads(shipment) : []).flatMap((load) =>
    markedUnits(load, shipment, settings),
  );
  return [
    ...stored,
    ...implied.flatMap(({ identification, isTwice }) =>
      isTwice ? [identification, identification] : identification,
    ),
  ];
}

export function shippingContents(shipment: ContractDocument): unknown[] {
  const { accountCode, serviceType, portOfEmbarkation, portOfDebarkation, shipped, fmsCase } = shipment;
  const codes = [shipperOf(shipment).code, shipment.parties.shipTo.code];
  const shared = [accountCode, serviceType, portOfEmbarkation, portOfDebarkation, shipped, fmsCase, ...codes];
  return shippingData(shipment).map((data) => ({ ...data, document: shared }));
}

export const markContents = ({ lines }: ContractDocument): unknown[] =>
  lines.flatMap(({ items, partNumber }) => items.flatMap(({ uii }) => (uii ? [[uii, partNumber]] : [])));
