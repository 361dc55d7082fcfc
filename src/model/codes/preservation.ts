/** MIL-STD-2073 methods of preservation. There are lettered special methods beside these. */
export const PRESERVATION: Record<string, string> = {
  M10: 'Physical protection',
  M20: 'Preservative coating',
  M30: 'Waterproof protection',
  M31: 'Waterproof bag',
  M32: 'Container in a waterproof bag',
  M33: 'Greaseproof, waterproof bag',
  M40: 'Vaporproof protection',
  M41: 'Vaporproof bag',
  M42: 'Container, vaporproof bag, container',
  M43: 'Floating vaporproof bag',
  M44: 'Sealed rigid container, not metal',
  M45: 'Sealed metal container',
  M50: 'Vaporproof protection with desiccant',
  M51: 'Vaporproof bag with desiccant',
  M52: 'Container, vaporproof bag with desiccant, container',
  M53: 'Floating vaporproof bag with desiccant',
  M54: 'Sealed rigid container with desiccant, not metal',
  M55: 'Sealed metal container with desiccant',
  MGX: 'Sensitive to electrostatic discharge',
  MZZ: 'Special instructions',
  COM: 'Commercial packaging',
};

/** A method as a label shows it: with an M in front, as M41, or blank for commercial packaging. */
export const markedMethod = (typed: string): string =>
  typed.startsWith('COM') ? '' : /^[A-Z0-9]{2}$/.test(typed) ? `M${typed}` : typed;
