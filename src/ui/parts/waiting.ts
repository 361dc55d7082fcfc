export const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Lets the browser show what has changed before more work is done. A hidden page paints nothing. */
export const afterPaint = (): Promise<void> =>
  Promise.race([new Promise(requestAnimationFrame).then(() => pause()), pause(100)]);

let isDown = false;
const waiting: (() => void)[] = [];

addEventListener('pointerdown', () => (isDown = true), true);
for (const type of ['pointerup', 'pointercancel'])
  addEventListener(
    type,
    () => {
      isDown = false;
      for (const change of waiting.splice(0)) setTimeout(change);
    },
    true,
  );

/** Holds back what moves the page until a click is over, so that the button is still under the pointer. */
export function afterClick(change: () => void): void {
  if (isDown) waiting.push(change);
  else setTimeout(change);
}
