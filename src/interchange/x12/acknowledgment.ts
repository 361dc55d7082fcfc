import { Refusal } from '../../model/finding';
import { readSegments } from './segments';

export interface SegmentFault {
  id: string;
  /** The segment's place in its transaction set, counting the ST segment as 1. */
  position: number;
  code: string;
  elements: { position: number; code: string; value: string }[];
}

interface SetResult {
  control: number;
  isAccepted: boolean;
  codes: string[];
  faults: SegmentFault[];
}

/** What a 997, or a TA1, says of one file. */
export interface Acknowledgment {
  /** Dockmark gives a file's interchange and its group one number. */
  control: number;
  /** GS01 of the file. A TA1 does not say. */
  group: string;
  /** Whom it is addressed to: the file's sender. */
  sender: string;
  isAccepted: boolean;
  /** Of the group, or in a TA1 of the interchange. */
  codes: string[];
  sets: SetResult[];
}

/** Accepted, or accepted with errors noted. */
const isPass = (code: string): boolean => code === 'A' || code === 'E';

/** The results in a file of 997s, by X12 4010. Throws a `Refusal` for other X12, and for one that is cut short. */
export function readAcknowledgments(text: string): Acknowledgment[] {
  const groups: Acknowledgment[] = [];
  const interchanges: Acknowledgment[] = [];
  let sender = '';
  let open: Acknowledgment | undefined;
  const cutShort = (): Refusal =>
    new Refusal('This 997 is cut short: its AK9 segment, which holds the result, is missing.');
  for (const [id, ...elements] of readSegments(text)) {
    const [first = '', second = '', third = '', fourth = '', fifth = ''] = elements;
    const set = open?.sets.at(-1);
    if (id === 'ISA') sender = elements[7] ?? '';
    else if (id === 'TA1')
      interchanges.push({
        control: Number(first),
        group: '',
        sender,
        isAccepted: isPass(fourth),
        codes: [fifth],
        sets: [],
      });
    else if (id === 'AK1') {
      if (open) throw cutShort();
      open = { control: Number(second), group: first, sender, isAccepted: false, codes: [], sets: [] };
    } else if (id === 'AK2')
      open?.sets.push({ control: Number(second), isAccepted: false, codes: [], faults: [] });
    else if (id === 'AK3')
      set?.faults.push({ id: first, position: Number(second), code: fourth, elements: [] });
    else if (id === 'AK4')
      set?.faults.at(-1)?.elements.push({ position: parseInt(first), code: third, value: fourth });
    else if (id === 'AK5' && set)
      Object.assign(set, { isAccepted: isPass(first), codes: elements.slice(1).filter(Boolean) });
    else if (id === 'AK9' && open) {
      // P is partly accepted, and the sets say which.
      const isAccepted = isPass(first) || (first === 'P' && open.sets.some((one) => !one.isAccepted));
      groups.push({ ...open, isAccepted, codes: elements.slice(4).filter(Boolean) });
      open = undefined;
    }
  }
  if (open) throw cutShort();
  const all = [
    ...interchanges.filter(
      ({ control, isAccepted }) => !isAccepted && !groups.some((group) => group.control === control),
    ),
    ...groups,
  ];
  if (!all.length && interchanges[0])
    throw new Refusal(
      `This is a TA1. It says only that the envelope of file ${interchanges[0].control} arrived whole. Drop the 997 that follows it.`,
    );
  if (!all.length)
    throw new Refusal(
      'This is an X12 file, but no 997. Dockmark reads only the 997 that answers a file of its own.',
    );
  return all;
}
