import { boxesToCheck, standingOf, type Box } from '../../scanning/box-tally';
import { checkLabel, type CheckedField } from '../../scanning/matching';
import type { Scan } from '../../scanning/message';
import { isMessage } from '../../scanning/camera-repeats';
import { whichBox } from '../../scanning/which-box';
import type { ContractDocument } from '../../model/document/record';
import type { Notes } from './dock-notes.svelte';
import type { Signal } from './signals';

/** Compares labels with the shipment, and ticks off the boxes that they are on. */
export class Checker {
  fields = $state.raw<CheckedField[]>([]);
  /** The boxes that the last label fits equally. The clerk says which it was. */
  alike = $state.raw<Box[]>([]);

  constructor(private readonly notes: Notes) {}

  forget(): void {
    this.fields = [];
    this.alike = [];
  }

  take(scans: Scan[], shipment: ContractDocument): Signal {
    const fields = checkLabel(scans, shipment);
    this.fields = fields;
    this.alike = [];
    if (fields.some(({ matches }) => matches === false))
      return { tone: 'error', message: 'This does not match the shipment.' };
    if (!fields.some(({ matches }) => matches))
      return { tone: 'warning', message: 'Nothing in this can be compared with the shipment.' };

    const isWhole = scans.some(({ text }) => isMessage(text));
    const { boxes, problem, doubted } = whichBox(fields, isWhole, shipment);
    // An outdated label's Code 39 may have ticked its box off just before the PDF417 was read, so untick it.
    if (doubted && standingOf(doubted, this.notes.current.checks) === 'checked') this.notes.uncheck(doubted);
    if (problem) return { tone: 'error', message: problem };
    if (boxes.length > 1) {
      this.alike = boxes;
      return {
        tone: 'warning',
        message: 'This label fits more than one. Choose which, or scan its shipping label.',
      };
    }
    const { tone, message } = boxes[0]
      ? this.tick(boxes[0], shipment)
      : ({ tone: 'good', message: 'It names no box.' } as const);
    return { tone, message: `This matches the shipment. ${message}` };
  }

  tick(box: Box, shipment: ContractDocument): Signal {
    const isChecked = (one: Box): boolean => standingOf(one, this.notes.current.checks) === 'checked';
    this.alike = [];
    if (isChecked(box)) return { tone: 'warning', message: `${box.name} was checked already.` };
    this.notes.check(box);
    const left = boxesToCheck(shipment).filter((one) => !isChecked(one)).length;
    return {
      tone: 'good',
      message: `${box.name} is checked${left ? `: ${left} to go.` : ', and it is the last.'}`,
    };
  }
}
