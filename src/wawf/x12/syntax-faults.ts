/** What a 997's codes mean, by X12 4010. Each completes a sentence about the part that it names. */
export const SEGMENT_FAULTS = {
  1: 'is not a known segment',
  2: 'was not expected there',
  3: 'is missing',
  4: 'begins a loop that occurs too often',
  5: 'occurs too often',
  6: 'does not belong in this kind of file',
  7: 'is out of order',
  8: 'has a faulty element',
};

export const ELEMENT_FAULTS = {
  1: 'is missing',
  2: 'is missing, though another element calls for it',
  3: 'is one element too many',
  4: 'is too short',
  5: 'is too long',
  6: 'has a character that is not allowed',
  7: 'is not a valid code',
  8: 'is not a valid date',
  9: 'is not a valid time',
  10: 'may not stand beside another element that is given',
};

export const SET_FAULTS = {
  1: 'is of a kind that the receiver does not take',
  2: 'lacks its closing SE segment',
  3: 'has two different control numbers',
  4: 'has another number of segments than it states',
  5: 'has a faulty segment',
  6: 'lacks a valid identifier',
  7: 'lacks a valid control number',
  23: 'repeats a control number',
};

export const GROUP_FAULTS = {
  1: 'is of a kind that the receiver does not take',
  2: 'is in a version that the receiver does not take',
  3: 'lacks its closing GE segment',
  4: 'has two different control numbers',
  5: 'has another number of documents than it states',
  6: 'has a faulty control number',
};

export const INTERCHANGE_FAULTS = {
  '001': 'has two different control numbers',
  '002': 'names a standard that the receiver does not take',
  '003': 'is in a version that the receiver does not take',
  '004': 'has a segment terminator that the receiver does not take',
  '005': 'has a sender qualifier that the receiver does not take',
  '006': 'has a sender ID that the receiver does not know',
  '007': 'has a receiver qualifier that the receiver does not take',
  '008': 'has an invalid receiver ID',
  '009': 'has an unknown receiver ID',
  '010': 'has an invalid authorization qualifier (ISA01)',
  '011': 'has an authorization that the receiver does not take (ISA02)',
  '012': 'has an invalid security qualifier (ISA03)',
  '013': 'has a password that the receiver does not take (ISA04)',
  '014': 'has an invalid date (ISA09)',
  '015': 'has an invalid time (ISA10)',
  '016': 'has an invalid standards identifier (ISA11)',
  '017': 'has an invalid version (ISA12)',
  '018': 'has an invalid control number (ISA13)',
  '019': 'asks for a reply in a way that is not valid (ISA14)',
  '020': 'is marked neither as a test nor as production (ISA15)',
  '021': 'has another number of groups than it states',
  '022': 'has its control segments out of order',
  '023': 'ends too soon',
  '024': 'holds something that is not valid, such as a faulty GS segment',
  '025': 'repeats a control number',
  '026': 'has an element separator that the receiver does not take',
  '027': 'has a component separator that the receiver does not take',
  '028': 'asks for a later delivery on a date that is not valid',
  '029': 'asks for a later delivery at a time that is not valid',
  '030': 'asks for a later delivery in a time zone that is not valid',
  '031': 'asks for a grade of service that is not valid',
};
