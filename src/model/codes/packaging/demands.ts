// From the titles in DLA's Master List and from DLAD's notes. docs/conformance.md says which are recalled.

/** What each of DLA's requirement codes and procurement notes asks of whoever ships. */
export const DEMANDS: Readonly<Record<string, string>> = {
  RA001: "Go by the revision of DLA's Master List that was in force when this was solicited or awarded.",
  RP001:
    'On pallets, use ISPM 15 stamped wood and label two adjacent sides. Use no loose fill, and nothing yellow.',
  IP025: 'Only if FED-STD-313 makes the item hazardous: pack, mark and ship it as such.',
  IP027: 'Classes 5961 and 5962 have packing and marking rules of their own.',
  IP056: 'No mercury in any packaging or marking material.',
  RQ001: 'Keep the higher-level quality system that it names. It adds no packing step.',
  RQ011: "Take the Government's identification off any supplies that are not accepted.",
  RQ017: 'Mark the bare item itself, by MIL-STD-130.',
  RD002: 'Protect covered defense information. It adds no packing step.',
  RD003: 'Protect any covered defense information. It adds no packing step.',
  C03: 'Unless you made the item, keep its traceability records for six years after the final payment.',
  C14: 'You repay corrections of up to $1,000. Above that, the goods come back or are corrected at your cost.',
  C15: 'Where the Government arranges pickup, tell VSM when it is ready. Allow two business days for booking and five for pickup.',
  C16: 'Where the Government arranges pickup, tell VSM when it is ready. Allow two business days for booking and five for pickup.',
  C17: 'The Government collects only within the 48 states, so goods from farther off need a collection address there.',
  C18: 'Send to an APO or FPO by US mail only, and give the shipping data five days before.',
  C19: 'Shipping papers show the TCN, RDD, project, priority and consignee. Box 1 carries the contract in a waterproof envelope.',
  C20: 'Get the shipping labels from VSM, no more than two days before it ships.',
  C21: 'Where DCMA administers it, ask DCMA how to ship anything overseas, hazardous, protected or for a foreign sale.',
  G01: "WAWF's report must have the TCN and the tracking number.",
  E01: 'Keep the approved first article.',
  E02: 'A first article that stays with the Government does not count toward the quantity ordered.',
  E03: 'Give notice 14 days before production lot testing.',
  E04: 'Give notice 14 days before production lot testing. Send its samples traceably, marked as not for stock.',
  E05: 'If product verification is called for, ship nothing until it has passed.',
  E06: 'Say where inspection and acceptance take place.',
};

/** The codes from RS001 on each give a type and a number of months. */
export const SHELF_DEMAND = 'The item has a shelf life, of which 85% must be left when it arrives.';
