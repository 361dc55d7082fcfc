import { newParty, type Party, type Shipment } from '../model/document';
import { addressesIn } from '../model/shipment';
import { db } from './database';

export const loadAddresses = async (): Promise<Record<string, Party>> =>
  Object.fromEntries((await db.addresses.toArray()).map((party) => [party.code, newParty(party)]));

/** The latest address given for a code is the one remembered. */
export const learnAddresses = (shipments: Shipment[]): Promise<unknown> =>
  db.addresses.bulkPut(shipments.flatMap(addressesIn));
