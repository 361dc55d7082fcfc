export const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Lets the browser show what has changed before more work is done. A hidden page paints nothing. */
export const afterPaint = (): Promise<void> =>
  Promise.race([new Promise(requestAnimationFrame).then(() => pause()), pause(100)]);
