import { untrack } from 'svelte';
import { asRow } from '../../model/document/record';
import { notice } from '../../model/finding';
import type { Contract } from '../../model/library/contracts';
import { withModificationBegun } from '../../model/library/modifications';
import { loadContract, updateContract } from '../../store/library/contracts';
import { keepUnsavedOrder, unsavedOrders } from '../../store/library/journal';
import { live } from '../parts/live-query.svelte';
import { plainCause } from '../shell/messages.svelte';
import { recoverOrderEdits } from '../shell/recovery';

/** One open order. What is typed shows at once, and the stored order takes over when the writes have landed. */
export class OrderEditor {
  private readonly stored: { readonly current: Contract | null | undefined };
  private typed = $state.raw<Contract>();
  private writes = $state(0);
  /** Why the last edit could not be stored. It waits in the journal. */
  cause = $state('');

  constructor(readonly id: string) {
    this.stored = live(async () => (await loadContract(id)) ?? null);
    this.typed = this.stranded();
    if (this.typed) this.cause = 'The disk may be full.';
    $effect(() => {
      if (this.stored.current && !untrack(() => this.writes || this.cause)) this.typed = undefined;
    });
  }

  /** Null when there is no such order. */
  get contract(): Contract | null | undefined {
    return this.typed ?? this.stored.current;
  }

  private stranded(): Contract | undefined {
    return unsavedOrders().find(({ contract }) => contract.id === this.id)?.contract;
  }

  /** Each change counts under the modification that is open, if one is. */
  change = async (edit: (contract: Contract) => Contract): Promise<void> => {
    const how = (contract: Contract): Contract => edit(withModificationBegun(contract));
    if (!this.contract) return;
    this.typed = how(this.contract);
    if (this.cause) return this.keep();
    this.writes++;
    try {
      await updateContract(this.id, how);
    } catch (cause) {
      this.cause = plainCause(cause);
      await this.keep();
    } finally {
      this.writes--;
    }
  };

  private async keep(): Promise<void> {
    // Journal the edit against the stored version's vector, since some of its keystrokes may have been saved.
    const { edits } = asRow(
      this.stranded() ?? (await loadContract(this.id).catch(() => this.stored.current)),
    );
    if (this.typed) keepUnsavedOrder({ ...this.typed, ...{ edits } });
    await this.retry();
  }

  async retry(): Promise<void> {
    await recoverOrderEdits();
    if (this.stranded()) return;
    this.cause = '';
    this.typed = (await loadContract(this.id)) ?? undefined;
  }
}

/** Said of a value that the order's lines do not share. */
export const BY_LINE = notice('', "Each line has its own: change it under the line's Ship to.");
