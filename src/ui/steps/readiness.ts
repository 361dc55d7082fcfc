import { documentTitle } from '../../model/filing/title';
import { Refusal } from '../../model/finding';
import type { PrintingStep } from '../../model/history/printing';
import { hasBoxes, isSignedAtSource } from '../../model/shipping/shipment';
import { isSigned } from '../../model/shipping/signature';
import type { PartStanding } from '../../outputs/steps/print';
import type { Editor } from '../editor/editor.svelte';
import { goToField } from '../editor/field-navigation';

/** Refuses any document whose dates were guessed by an earlier release and are not confirmed yet. */
export function refuseEarlyDates(editors: Editor[]): void {
  const early = editors.find((editor) => editor.needsDatesConfirmed);
  if (!early) return;
  document.getElementById(`${early.idPrefix}early-dates`)?.focus();
  throw new Refusal(
    `Confirm the dates of ${documentTitle(early.document) || 'this shipment'} first, above its steps.`,
  );
}

/** Refuses a shipment with no ship date. This needs its own check, since errors never block the copy sheet. */
export function refuseUndated(editor: Editor): void {
  refuseEarlyDates([editor]);
  if (editor.form !== 'DD250' || editor.document.shipped || !hasBoxes(editor.document)) return;
  void goToField(editor, 'shipped');
  throw new Refusal('WAWF needs the ship date. Finish the Ship step first.');
}

export const partsOfStep = ({ report }: Editor, step: PrintingStep): PartStanding[] =>
  report?.steps.parts.filter((part) => part.step === step) ?? [];

/** With inspection at source, the packing list is the report that the Government signed in WAWF. */
export const awaitsSignature = ({ document: shipment, state }: Editor): boolean =>
  isSignedAtSource(shipment) && !isSigned(shipment) && !state.shipped;

let restingPlace: HTMLElement | undefined;

/** The clerk has not moved the keyboard since it was lost, or since `focusNext` placed it. */
export const isFocusIdle = (): boolean =>
  [document.body, restingPlace].some((place) => place === document.activeElement);

/** Puts the keyboard one Tab before the next thing to do, without opening a phone's keyboard. */
export function focusNext(): void {
  const step = document.querySelector('[aria-current=step]');
  const next =
    step?.querySelector<HTMLElement>('[data-next]') ??
    step?.querySelector<HTMLElement>('.primary')?.parentElement;
  const start = next ?? step?.querySelector<HTMLElement>('h2');
  if (!start) return;
  restingPlace = start;
  start.tabIndex = -1;
  start.focus({ preventScroll: true });
  step?.scrollIntoView({ block: 'nearest' });
}
