import type { Line, Party, Shipment } from '../../model/document';
import type { Finding } from '../../model/finding';
import { contractKey, type Contract } from '../../model/library/contracts';
import { ROLE_NAMES } from '../../model/fields/party';
import { PARTY_KEYS } from '../../model/library/addresses';
import { lesson } from '../../model/library/filling';
import { withFinalFollowed, withOrdered } from '../../model/library/ordered';
import { isNamedByCode } from '../../model/library/well-known';
import { PART_KEYS, partKey, type Part } from '../../model/library/parts';
import type { Sibling } from '../../model/sibling';
import { checkHistory } from '../../rules/history';
import { reusedIdentifiers } from '../../rules/reuse';
import { siblingsOn } from '../../store/siblings';
import { usedOutside } from '../../store/identifiers';
import {
  contractFor,
  learnAddresses,
  learnContracts,
  listAddresses,
  listParts,
  savePart,
  updateContract,
} from '../../store/library';

/** What the rest of the store knows that bears on one open document, and what the document teaches it. */
export class Knowledge {
  addresses = $state.raw<Party[]>([]);
  parts = $state.raw<Part[]>([]);
  /** The reference of the other stored document that has a UII. */
  usedElsewhere = $state.raw(new Map<string, string>());
  /** The other documents on the same contract and order. */
  siblings = $state.raw<Sibling[]>([]);
  /** The document just before and after a contract's terms were filled in, so that another contract's can take their place. */
  filling: { before: Shipment; after: Shipment } | undefined;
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
    const [siblings, contract] = await Promise.all([siblingsOn(key, this.id), contractFor(key)]);
    if (key === this.key) [this.siblings, this.contract] = [siblings, contract];
  }

  /** Checks a document against what is known now. */
  checker(): (shipment: Shipment) => Finding[] {
    const { key, usedElsewhere, siblings, contract } = this;
    return (shipment) => [
      ...reusedIdentifiers(shipment, usedElsewhere),
      ...(contractKey(shipment) === key ? checkHistory(shipment, siblings, contract) : []),
    ];
  }

  /** Only what was typed is learned, so that editing an old document does not bring back an old address or price. */
  async learnFrom(shipment: Shipment): Promise<void> {
    const old = this.taught;
    this.taught = shipment;
    const parties = ROLE_NAMES.flatMap((role) => {
      const party = shipment.parties[role];
      const isWhole =
        party !== old.parties[role] && party.code.length >= 5 && party.name && !isNamedByCode(party);
      return (
        (isWhole &&
          lesson(
            party,
            old.parties[role],
            PARTY_KEYS,
            ['code'],
            this.addresses.find(({ code }) => code === party.code),
          )) ||
        []
      );
    });
    const [oldLines, isResized] = [new Set(old.lines), old.lines.length !== shipment.lines.length];
    const parts = shipment.lines.flatMap((line, i) => {
      if (oldLines.has(line) || !partKey(line) || !line.noun) return [];
      const before = isResized ? old.lines.find(({ clin }) => clin === line.clin) : old.lines[i];
      return (
        lesson(
          line,
          before,
          PART_KEYS,
          ['partNumber', 'nsn'],
          this.parts.find((part) => partKey(part) === partKey(line)),
        ) ?? []
      );
    });
    if (!parties.length && !parts.length) return;
    await Promise.all([learnAddresses(parties), ...parts.map(savePart)]);
    await this.loadLibrary();
  }

  /** A contract is learned only when the document is printed, exported or left, when its number is no longer half typed. */
  async learnLast(shipment: Shipment): Promise<void> {
    await Promise.all([this.learnFrom(shipment), learnContracts([shipment])]);
    await this.learnOrdered(shipment);
  }

  async learnOrdered(shipment: Shipment): Promise<void> {
    const known = shipment.lines.some(({ ordered }) => ordered) && (await contractFor(contractKey(shipment)));
    if (known) await updateContract(known.id, (old) => ({ ...old, terms: withOrdered(old.terms, shipment) }));
  }

  /** Puts a line's quantity ordered in place of the contract's. */
  async changeOrdered({ clin, ordered }: Line): Promise<void> {
    if (!this.contract) return;
    await updateContract(this.contract.id, ({ terms, ...rest }) => ({
      ...rest,
      terms: {
        ...terms,
        lines: terms.lines.map((line) => (line.clin === clin ? { ...line, quantity: ordered } : line)),
      },
    }));
    await this.loadContract();
  }

  withFinalFollowed(before: Shipment | undefined, after: Shipment): Shipment {
    return withFinalFollowed(before, after, this.siblings, this.contract);
  }
}
