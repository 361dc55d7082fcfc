/** A contract or order number as bar codes and WAWF want it. */
export const bareNumber = (number: string): string => number.replace(/[- ]/g, '');

/** A 13-character number in its printed form, SPE7M1-26-D-0042; any other as it stands. */
export const dashedNumber = (number: string): string =>
  /^[A-Z0-9]{13}$/.test(bareNumber(number))
    ? bareNumber(number).replace(/(.{6})(..)(.)/, '$1-$2-$3-')
    : number;

/** An order with a whole PIID of its own stands without its contract (DFARS F-301(b)(1)). */
export const isPiid = (order: string): boolean => bareNumber(order).length >= 13;

/** A, D and G in the ninth place mark agreements and indefinite-delivery contracts, on which orders are placed (FAR 4.1603(a)(3)). */
export const takesOrders = (contract: string): boolean => /^\w{6}\d\d[ADG]\w{4}$/.test(bareNumber(contract));
