import { carrierNamed, type Carrier } from '../codes/carriers';
import { MODES } from '../codes/modes';
import { tcnFrom } from '../identifiers/tcn';
import { lookUp, quoted, squashed } from '../values/text';
import type { Reading } from './field';

const unspaced = (typed: string): string => typed.toUpperCase().replace(/[\s-]/g, '');

/** An award gives the requisition number under the caption TCN. */
export function readTcn(typed: string): Reading | undefined {
  const text = unspaced(typed.replace(/^(M\/F:? *)?\(?TCN\b\)?[ :#]*/i, ''));
  const value = tcnFrom(text);
  if (value)
    return {
      value,
      isInferred: true,
      note: `${text} is a requisition number, so it was completed to the TCN ${value}. If DLA's VSM gives another, use that.`,
    };
  return /^[A-Z0-9]{17}$/.test(text) ? { value: text } : undefined;
}

export const readRequisition = (typed: string): Reading | undefined =>
  /^[A-Z0-9]{14,15}$/.test(unspaced(typed)) ? { value: unspaced(typed) } : undefined;

/** `6`, `IPD 06`: a requisition's priority has two digits. */
export function readDesignator(typed: string): Reading | undefined {
  const digits = /^(?:\(?I?PD\)?|PRI|PRIORITY)?[ :#-]*(\d\d?)$/i.exec(typed)?.[1];
  const value = digits?.padStart(2, '0');
  if (!value) return undefined;
  return {
    value,
    note: value === digits ? undefined : `${quoted(typed)} became ${value}, with its leading zero.`,
  };
}

/** A priority of 1 to 4, such as `TP 1`. Anything else is read as a priority designator, as a DD 1149 has here. */
export function readPriority(typed: string): Reading | undefined {
  const value = /^(?:T\.?P\.?[ :#-]*0?|(?:PRI|PRIORITY)?[ :#-]*)([1-4])$/i.exec(typed)?.[1];
  return value ? { value } : readDesignator(typed);
}

const MODE_WORDS: Record<string, string> = {
  FTL: 'A',
  TL: 'A',
  TRUCKLOAD: 'A',
  LTL: 'B',
  LESSTHANTRUCKLOAD: 'B',
  MOTORFREIGHT: 'B',
  AIRFREIGHT: 'Q',
  PICKUP: 'X',
  CUSTOMERPICKUP: 'X',
  WILLCALL: 'X',
  LOCALDELIVERY: '9',
};

const BY_AIR =
  /AIR|OVERNIGHT|EXPRESS|EXPEDITED|SAVER|WORLDWIDE|RED$|BLUE$|NDA$|2DA|(NEXT|1|ONE|2ND|SECOND|TWO)DAY/;

function modeOf({ mode }: Carrier, service: string): string {
  if (mode === 'G') return /EXPRESS/.test(service) ? '7' : /PRIORITY|AIR/.test(service) ? 'H' : mode;
  return mode === '5' && !/GROUND/.test(service) && BY_AIR.test(service) ? 'J' : mode;
}

/** A mode by its name, or by the carrier and service that stand for it. */
export function readMode(typed: string): Reading | undefined {
  if (typed.length < 2) return undefined;
  const text = typed.toUpperCase().replace(/ +/g, ' ');
  const key = squashed(typed);
  const named =
    lookUp(MODE_WORDS, key) ??
    Object.entries(MODES).find(([code, { name }]) => [name, code + name].map(squashed).includes(key))?.[0];
  if (named) return { value: named };
  const carrier = carrierNamed(text);
  if (!carrier) return undefined;
  const value = modeOf(carrier, key);
  const doubt = value === '5' && !/GROUND|HOME|FDEG/.test(text) ? ' If it goes by air, type J.' : '';
  return {
    value,
    note: `${quoted(typed)} was read as mode ${value} (${MODES[value]?.name}), by ${carrier.name}.${doubt}`,
    isInferred: true,
    also: {
      ...(carrier.scac && { carrier: carrier.scac }),
      serviceType: text.length <= 20 ? text : carrier.name.toUpperCase(),
    },
  };
}

export function readCarrier(typed: string): Reading | undefined {
  const { scac, name } = carrierNamed(typed.toUpperCase()) ?? {};
  // Any four letters may be a carrier's own code.
  if (!scac || /^[A-Z]{4}$/i.test(typed)) return undefined;
  const note = `${quoted(typed)} was read as ${scac}, the code of ${name}.`;
  // A carrier's name alone does not give the mode. A name with a service, such as UPS GROUND, does.
  const service = /\S \S/.test(typed) ? readMode(typed) : undefined;
  if (!service?.also) return { value: scac, note, isInferred: true };
  return {
    value: scac,
    note: `${note} That is mode ${service.value} (${MODES[service.value]?.name}).`,
    isInferred: true,
    also: { mode: service.value, serviceType: service.also.serviceType ?? '' },
  };
}
