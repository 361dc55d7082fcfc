import type { ContractDocument, Line } from '../../model/document/record';
import { isFinalShipment } from '../../model/identifiers/shipment-number';
import type { Job } from '../../model/job';
import { taggedPacking, type Package } from '../../model/shipping/packing/tagged';
import { grossWeight } from '../../model/shipping/packing/totals';
import { fullShipmentNumber, inspectionPointOf, isServices } from '../../model/shipping/shipment';
import { documentTcn } from '../../model/shipping/tcns';
import { compactDate, isEstimated } from '../../model/values/dates';
import { decimal, roundedUp } from '../../model/values/decimal';
import { descriptionOf } from '../../model/wawf/description';
import {
  destinationCode,
  handlingCodes,
  isFurnished,
  markForText,
  milstripQuantity,
  pieces,
  productIdsOf,
  uidGroups,
} from '../../model/wawf/sent-values';
import type { UdfRecord } from '../../model/wawf/sftp/layout';
import { x12Mode, x12Unit } from '../../model/wawf/x12-codes';
import { located, sharedValues, textRows, yes, yesOrNo } from './shared-values';

const lineRecord = (line: Line, shipment: ContractDocument): UdfRecord => ({
  clin: line.clin,
  aai: line.accountingId,
  sdn: line.standardDocument,
  purchaseRequest: line.purchaseRequest,
  project: line.project || shipment.project,
  acrn: line.acrns.map(({ code, amount }) => ({ code, amount })),
  product: productIdsOf(line, shipment).map(([qualifier, id]) => ({ qualifier, id })),
  description: textRows(descriptionOf(line, shipment)),
  milstrip: line.milstrips.map(({ number, quantity }) => ({
    number,
    quantity: milstripQuantity(line, quantity),
  })),
  uid: uidGroups(line, shipment).map(({ header, units }) => ({
    ...header,
    unit: units.map(({ item, serial }) => ({ serial, uii: item.uii })),
  })),
  handling: handlingCodes(line).map((code) => ({ code, text: code === 'MOT' ? line.otherHandling : '' })),
  quantity: line.quantity,
  actualQuantity: line.actualQuantity,
  unit: x12Unit(line),
  unitPrice: line.unitPrice,
  furnished: yes(isFurnished(line, shipment)),
  advice: line.advice,
  multiBox: yes(line.multiBox === 'Y'),
});

const packRecords = (packages: Package[], outerTag = ''): UdfRecord[] =>
  packages.flatMap(({ tag, quantities, items, inner }) => [
    {
      tag,
      outerTag,
      content: [...quantities].map(([clin, quantity]) => ({ clin, quantity: quantity.toFixed() })),
      item: items.map(({ uii }) => ({ uii })),
    },
    ...packRecords(inner, tag),
  ]);

/** A receiving report's values, for whichever layout places them. */
export const reportRecord = (shipment: ContractDocument, job: Job): UdfRecord => ({
  ...sharedValues(shipment, job),
  shipmentNumber: fullShipmentNumber(shipment),
  finalShipment: yesOrNo(isFinalShipment(shipment)),
  shipDate: compactDate(shipment.shipped),
  estimated: isEstimated(shipment.shipped) ? 'E' : '',
  estimatedDelivery: compactDate(shipment.estimatedDelivery),
  billOfLading: shipment.billOfLading,
  billType: shipment.billOfLading && (shipment.billType || 'C'),
  tcn: documentTcn(shipment),
  mode: x12Mode(shipment),
  weight: grossWeight(shipment),
  cube: roundedUp(decimal(shipment.cube)),
  carrier: shipment.carrier,
  containerCode: shipment.containerCode,
  accountCode: shipment.accountCode,
  tracking: shipment.tracking.map(({ type, number, description }) => ({ type, number, description })),
  inspectionPoint: inspectionPointOf(shipment),
  acceptancePoint: shipment.acceptancePoint,
  suppliesOrServices: isServices(shipment) ? 'SV' : 'ST',
  fob: shipment.fob,
  ...located('shipFrom', shipment.parties.shipFrom.code),
  ...located('shipTo', destinationCode(shipment)),
  ...located('acceptBy', shipment.parties.acceptAt.code),
  ...located('markFor', shipment.parties.markFor.code),
  markForComment: textRows(pieces(markForText(shipment), 75)),
  line: shipment.lines.map((line) => lineRecord(line, shipment)),
  certificateOfConformance: yes(shipment.certificateOfConformance === 'Y'),
  alternateRelease: yes(shipment.alternateRelease === 'Y'),
  fmsCase: shipment.fmsCase,
  packLater: yes(shipment.rfid === 'L'),
  transportLater: yes(shipment.transportLater === 'Y'),
  pack: packRecords(taggedPacking(shipment).packages),
});
