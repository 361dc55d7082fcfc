import type { Severity } from '../finding';

/** The forms that M12 knows. One can be changed into another. */
export const M12_FORMS = {
  DD250: 'DD 250 receiving report',
  DD1149: 'DD 1149 property transfer',
  DD1348: 'DD 1348-1A issue release',
  SF1034: 'SF 1034 cost voucher',
} as const;
export const REQUEST_FORMS = {
  PBP: 'Performance-based payment',
  CIF: 'Commercial item financing',
  SF1443: 'Progress payment',
  CREDIT: 'Credit invoice',
  SF270: 'Grant voucher',
} as const;

export const FORM_TYPES = { ...M12_FORMS, ...REQUEST_FORMS };

export type RequestForm = keyof typeof REQUEST_FORMS;

export const isRequest = (form: string): form is RequestForm => Object.hasOwn(REQUEST_FORMS, form);
export const isFinancing = (form: string): boolean => form === 'PBP' || form === 'CIF';
export const isShipping = (form: string): boolean => !isRequest(form) && form !== 'SF1034';

export type FormType = keyof typeof FORM_TYPES;

export type Kind =
  | 'text'
  | 'lines'
  | 'code'
  | 'choice'
  | 'flag'
  | 'number'
  | 'money'
  | 'date'
  | 'month'
  | 'clin'
  | 'nsn'
  | 'location'
  | 'postal'
  | 'emails';

/** Everything that import, export, the editor and the keyword reference know about one value. */
export interface Field {
  caption: string;
  kind: Kind;
  /** The most characters (in a line, for `lines`) that M12 allows. */
  length?: number;
  help?: string;
  /** M12 keywords. The first is the one an export writes. */
  keywords?: readonly string[];
  /** Everyday column headings, beside the keywords. */
  headings?: readonly string[];
  /** Headings that may mean something else, and so give way to any other column of this field. The vaguest is last. */
  looseHeadings?: readonly string[];
  /** The only values of a `choice`; suggestions for a `code`. */
  choices?: Readonly<Record<string, string>>;
  /** In place of `choices`, a table that is too long to load with the home screen: see `choicesOf`. */
  table?:
    'cleaning' | 'preservative' | 'wrap' | 'cushioning' | 'thickness' | 'container' | 'procedure' | 'pack';
  /** Other spellings of a choice, in capitals, with nothing but letters and digits. */
  aliases?: Readonly<Record<string, string>>;
  /** Reads the trade's own ways of writing it. Where it gives nothing, the field's kind decides. */
  read?: (typed: string) => Reading | undefined;
  /** What a blank flag means, when that is not simply no. */
  whenBlank?: (
    document: Readonly<Record<'shipmentNumber' | 'finalShipment' | 'printNotes' | 'sendNotes', string>>,
  ) => boolean;
  /** The M12 forms that use the field; all of them when absent. A payment request lists its own: see `requests/screens.ts`. */
  forms?: readonly FormType[];
  /** Shown while empty, on these forms or on all. The rest fold away. */
  common?: true | readonly FormType[];
}

export type Fields = Readonly<Record<string, Field>>;

/** Every value is text, so that a draft can hold whatever was typed. A flag is `Y`, `N` or blank. */
export type Values<F> = { -readonly [Key in keyof F]: string };

/** What a typed value came to. With an error, `value` is still the text as typed. */
export interface Reading {
  value: string;
  /** Stays true of `value`, so the rules find it again later. */
  problem?: { severity: Severity; message: string };
  /** How the text was interpreted; worth saying once, at import. */
  note?: string;
  /** The value is worked out, and not just respelled, so the note shows beside the field too. */
  isInferred?: true;
  /** What the text also said, by the keys of other fields in the same row. */
  also?: Record<string, string>;
}

export const unreadable = (value: string, message: string): Reading => ({
  value,
  problem: { severity: 'error', message },
});

export const doubtful = (value: string, message: string): Reading => ({
  value,
  problem: { severity: 'warning', message },
});

export const namesOf = (table: Record<string, { name: string }>): Record<string, string> =>
  Object.fromEntries(Object.entries(table).map(([code, { name }]) => [code, name]));

export const SHIPPING = ['DD250', 'DD1149', 'DD1348'] as const;
export const RECEIVING = ['DD250'] as const;
