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
  '004': 'has a segment terminator that the receiver does not take',
  '005': 'has a sender qualifier that the receiver does not take',
  '006': 'has a sender ID that the receiver does not know',
  '008': 'has an invalid receiver ID',
  '009': 'has an unknown receiver ID',
  '023': 'ends too soon',
  '025': 'repeats a control number',
  '026': 'has an element separator that the receiver does not take',
  '027': 'has a component separator that the receiver does not take',
};
