import type { ContractDocument } from '../document/record';
import type { Job } from '../job';
import type { LabelSource, Settings } from '../settings';

/** What the `vsm` flag of a contract or a shipment says, if it is set. */
export const flaggedSource = (vsm = ''): LabelSource | undefined =>
  vsm ? (vsm === 'Y' ? 'vsm' : 'dockmark') : undefined;

/** DLA's contract numbers start with SP. VSM knows no other agency's orders. */
export const mayUseVsm = ({ contract, order }: ContractDocument): boolean =>
  !(contract || order) || [contract, order].some((number) => /^SP/i.test(number));

/** DLA's procurement note C20 has shipping labels come from VSM. */
export const labelSourceOf = (
  shipment: ContractDocument,
  settings: Settings,
  ordered?: LabelSource,
): LabelSource =>
  flaggedSource(shipment.vsm) ??
  ordered ??
  (mayUseVsm(shipment) ? (settings.shippingLabelSource ?? 'vsm') : 'dockmark');

/** Whether a job leaves the shipping labels to VSM. The command does so only when its settings name a source. */
export const leavesToVsm = (shipment: ContractDocument, { settings, options }: Job): boolean =>
  !!(options.followsShop || settings.shippingLabelSource) &&
  labelSourceOf(shipment, settings, options.labelSource) === 'vsm';
