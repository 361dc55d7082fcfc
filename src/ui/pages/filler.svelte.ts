import { getContext, setContext, tick } from 'svelte';
import { addressFrom, textFor } from '../../interchange/award/selection';
import type { Party } from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import { isMultiline } from '../../model/fields/read';
import { addressLines } from '../../model/shipping/shipment';
import { joined, quoted } from '../../model/values/text';
import { messages } from '../shell/messages.svelte';

/** A field that takes what is selected on a page. */
export interface Target {
  id: string;
  caption: string;
  field: Field;
  value: () => string;
  /** As if it were typed. Says whether the field could read it. */
  type: (text: string) => boolean;
  /** For a field of an address card: fills the whole card. */
  putAddress?: (party: Party) => void;
}

const FIELDS = ':is(input, select, textarea)[data-selectable]:not([readonly], :disabled)';

/** Puts the text that is selected on an award's page in the field that last had the cursor, and moves on. */
export class Filler {
  target = $state.raw<Target>();

  constructor() {
    setContext(Filler, this);
  }

  /** Puts the cursor in the first blank field that follows `after`, and else in `after` itself. */
  async moveOn(after?: Element | null): Promise<void> {
    await tick();
    const follows = (field: Element): boolean =>
      !after ||
      (!after.contains(field) && !!(after.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING));
    const next = [...document.querySelectorAll<HTMLInputElement>(FIELDS)].find(
      (field) => follows(field) && !field.value,
    );
    next?.focus();
    // With no blank field left, another selection must not overwrite the last.
    if (!next) this.target = undefined;
  }

  async put(selected: string): Promise<void> {
    const { target } = this;
    const control = target && document.getElementById(target.id);
    if (!target || !control) return;
    getSelection()?.removeAllRanges();
    const address = addressFrom(selected);
    if (address?.leftOut.length && (target.putAddress || isMultiline(target.field)))
      messages.say(`This is no part of the address, and was left out: ${address.leftOut.join(', ')}`);
    if (address && target.putAddress) {
      target.putAddress(address.party);
      await tick();
      // The code often stands apart from its address.
      const card = control.closest('fieldset');
      const code = card?.querySelector('input');
      return code && !code.value ? code.focus() : this.moveOn(card);
    }
    const before = target.value();
    const isBlock = address && isMultiline(target.field);
    const isRead = target.type(
      isBlock
        ? joined([address.party.code, ...addressLines(address.party)], '\n')
        : textFor(selected, target.field),
    );
    await tick();
    if (before && before !== target.value())
      messages.say(`${target.caption} was ${quoted(before)}.`, {
        label: 'Undo',
        run: () => target.type(before),
      });
    if (isRead) await this.moveOn(control);
    else control.focus();
  }
}

export const useFiller = (): Filler | undefined => getContext(Filler);
