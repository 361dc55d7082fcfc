import { MODES } from '../model/codes/modes';
import type { ContractDocument } from '../model/document/record';
import { readMode } from '../model/fields/read-transport';
import { found, warning, type Finding } from '../model/finding';
import { lookUp } from '../model/values/text';

/** A service such as UPS GROUND implies a mode and a carrier, so it must not outlive a change of either. */
export function checkCarrier({ mode, carrier, serviceType }: ContractDocument): Finding[] {
  const implied = readMode(serviceType);
  const scac = implied?.also?.carrier;
  // A parcel carrier's bare name does not say whether it goes by ground or by air.
  const isOpen = implied?.value === '5' && mode === 'J' && !serviceType.includes('GROUND');
  return found([
    scac &&
      lookUp(MODES, mode) &&
      mode !== implied.value &&
      !isOpen &&
      warning(
        'serviceType',
        `${serviceType} is mode ${implied.value}, but the mode of shipment is ${mode}. Correct one, and check the carrier.`,
      ),
    scac &&
      carrier &&
      carrier !== scac &&
      warning(
        'carrier',
        `The carrier is ${carrier}, but the type of service is ${serviceType}. Correct one.`,
      ),
  ]);
}
