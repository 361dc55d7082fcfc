import type { DocumentDigest } from '../../model/document/digest';
import { lineKey, withValue } from '../../model/document/paths';
import type { ContractDocument, Line, Party } from '../../model/document/record';
import { ROLE_NAMES } from '../../model/fields/party';
import type { Finding } from '../../model/finding';
import { PARTY_KEYS, isNamedByCode } from '../../model/library/addresses';
import { contractKey, type Contract } from '../../model/library/contracts';
import { withFinalFollowed, withOrdered } from '../../model/library/ordered-quantities';
import { PART_KEYS, partKey, type Part } from '../../model/library/parts';
import { learnedValues } from '../../model/values/fill-blanks';
import { reusedIdentifiers } from '../../rules/history/reused-identifiers';
import { checkHistory } from '../../rules/history/shipments';
import { usedOutside } from '../../store/documents/identifiers';
import { digestsOn } from '../../store/documents/on-contract';
import { contractFor, learnContracts, updateContract } from '../../store/library/contracts';
import { asShipped } from '../../store/library/deliveries';
import { learnAddresses, listAddresses, listParts, savePart } from '../../store/library/entries';

/** The stored records that bear on one open document. It also saves to the library what is typed in the document. */
export class RelatedRecords {
  addresses = $state.raw<Party[]>([]);
  parts = $state.raw<Part[]>([]);
  /** The reference of the other stored document that has a UII. */
  usedElsewhere = $state.raw(new Map<string, string>());
  /** The other documents on the same contract and order. */
  otherDocuments = $state.raw<DocumentDigest[]>([]);
  /** The document just before and after a contract's terms were filled in, so that another contract's can take their place. */
  filling: { before: ContractDocument; after: ContractDocument } | undefined;
  contract = $state.raw<Contract>();
  /** `contract`, with its terms as a new shipment takes them. */
  order = $state.raw<Contract>();
  private key = '';

  constructor(
    private readonly id: string,
    private taught: ContractDocument,
  ) {}

  async loadLibrary(): Promise<void> {
    [this.addresses, this.parts] = await Promise.all([listAddresses(), listParts()]);
  }

  async loadUiis(): Promise<void> {
    this.usedElsewhere = await usedOutside(this.id);
  }

  async loadContract(key = this.key): Promise<void> {
    this.key = key;
    const [otherDocuments, contract] = await Promise.all([digestsOn(key, this.id), contractFor(key)]);
    const order = contract && (await asShipped(contract));
    if (key !== this.key) return;
    this.otherDocuments = otherDocuments;
    this.contract = contract;
    this.order = order;
  }

  /** Checks a document against what is known now. */
  checker(): (document: ContractDocument) => Finding[] {
    const { key, usedElsewhere, otherDocuments, contract } = this;
    return (document) => [
      ...reusedIdentifiers(document, usedElsewhere),
      ...(contractKey(document) === key ? checkHistory(document, otherDocuments, contract) : []),
    ];
  }

  /** Only what was typed is learned, so that editing an old document does not bring back an old address or price. */
  async learnFrom(document: ContractDocument): Promise<void> {
    const old = this.taught;
    this.taught = document;
    await this.learnLabelNotes(old, document);
    const parties = ROLE_NAMES.flatMap((role) => {
      const party = document.parties[role];
      const isWhole =
        party !== old.parties[role] && party.code.length >= 5 && party.name && !isNamedByCode(party);
      return (
        (isWhole &&
          learnedValues(
            party,
            old.parties[role],
            PARTY_KEYS,
            ['code'],
            this.addresses.find(({ code }) => code === party.code),
          )) ||
        []
      );
    });
    const oldLines = new Set(old.lines);
    const isResized = old.lines.length !== document.lines.length;
    const parts = document.lines.flatMap((line, i) => {
      if (oldLines.has(line) || !partKey(line) || !line.noun) return [];
      const before = isResized ? old.lines.find(({ clin }) => clin === line.clin) : old.lines[i];
      return (
        learnedValues(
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
    await Promise.all([this.loadLibrary(), this.loadContract()]);
  }

  /** Saves a typed label note to the order, but only for lines where the contract asks for extra marking. */
  private async learnLabelNotes(old: ContractDocument, { lines }: ContractDocument): Promise<void> {
    const typed = lines.filter(
      ({ clin, markingText, labelNote }, i) =>
        markingText && clin === old.lines[i]?.clin && labelNote !== old.lines[i].labelNote,
    );
    if (!typed.length || !this.contract) return;
    const noted = (line: Line): Line => ({
      ...line,
      labelNote: (typed.find(({ clin }) => clin === line.clin) ?? line).labelNote,
    });
    await updateContract(this.contract.id, (order) =>
      withValue(order, 'terms.lines', order.terms.lines.map(noted)),
    );
    await this.loadContract();
  }

  /** A contract is learned only when the document is printed, exported or left, when its number is no longer half typed. */
  async learnLast(document: ContractDocument): Promise<void> {
    await Promise.all([this.learnFrom(document), learnContracts([document])]);
    await this.learnOrdered(document);
  }

  async learnOrdered(document: ContractDocument): Promise<void> {
    const known = document.lines.some(({ ordered }) => ordered) && (await contractFor(contractKey(document)));
    if (known) await updateContract(known.id, (old) => ({ ...old, terms: withOrdered(old.terms, document) }));
  }

  /** Puts a line's quantity ordered in place of the contract's. */
  async changeOrdered(own: Line): Promise<void> {
    if (!this.contract) return;
    await updateContract(this.contract.id, ({ terms, ...rest }) => ({
      ...rest,
      terms: {
        ...terms,
        lines: terms.lines.map((line) =>
          lineKey(line) === lineKey(own) ? { ...line, quantity: own.ordered } : line,
        ),
      },
    }));
    await this.loadContract();
  }

  withFinalFollowed(before: ContractDocument | undefined, after: ContractDocument): ContractDocument {
    return withFinalFollowed(before, after, this.otherDocuments, this.contract);
  }
}
