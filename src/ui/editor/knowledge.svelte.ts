import type { Party, Shipment } from '../../model/document';
import type { Finding } from '../../model/finding';
import { contractKey, type Contract } from '../../model/library/contracts';
import type { Part } from '../../model/library/parts';
import { addressesIn } from '../../model/shipment';
import { checkHistory } from '../../rules/history';
import { reusedUiis } from '../../rules/reuse';
import { documentsOn } from '../../store/documents';
import { usedOutside } from '../../store/identifiers';
import {
  contractFor,
  learnAddresses,
  learnContracts,
  learnParts,
  listAddresses,
  listParts,
} from '../../store/library';
import type { Summary } from '../../store/summary';

/** What the rest of the store knows that bears on one open document, and what the document teaches it. */
export class Knowledge {
  addresses = $state.raw<Party[]>([]);
  parts = $state.raw<Part[]>([]);
  /** The reference of the other stored document that has a UII. */
  usedElsewhere = $state.raw(new Map<string, string>());
  /** The other documents on the same contract and order. */
  siblings = $state.raw<Summary[]>([]);
  contract = $state.raw<Contract>();
  private key = '';

  constructor(
    private readonly id: string,
    private taught: Shipment,
  ) {}

  async loadLibrary(): Promise<void> {
    [this.addresses, this.parts] = await Promise.all([listAddresses(), listParts()]);
  }

  async loadUiis(): Promise<void> {
    this.usedElsewhere = await usedOutside(this.id);
  }

  async loadContract(key = this.key): Promise<void> {
    this.key = key;
    const [siblings, contract] = await Promise.all([documentsOn(key, this.id), contractFor(key)]);
    if (key === this.key) [this.siblings, this.contract] = [siblings, contract];
  }

  findingsOn(shipment: Shipment): Finding[] {
    const isCurrent = contractKey(shipment) === this.key;
    return [
      ...reusedUiis(shipment, this.usedElsewhere),
      ...(isCurrent ? checkHistory(shipment, this.siblings, this.contract) : []),
    ];
  }

  /** Only what was edited is learned, so that opening an old document does not bring back an old address. */
  async learnFrom(shipment: Shipment): Promise<void> {
    const [oldParties, oldLines] = [new Set(Object.values(this.taught.parties)), new Set(this.taught.lines)];
    const [parties, lines] = [
      addressesIn(shipment).filter((party) => !oldParties.has(party)),
      shipment.lines.filter((line) => !oldLines.has(line)),
    ];
    this.taught = shipment;
    if (!parties.length && !lines.length) return;
    await Promise.all([learnAddresses(parties), learnParts(lines)]);
    await this.loadLibrary();
  }

  /** A contract is learned only at the end, when its number is no longer half typed. */
  async learnLast(shipment: Shipment): Promise<void> {
    await Promise.all([this.learnFrom(shipment), learnContracts([shipment])]);
  }
}
