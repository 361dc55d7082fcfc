/** bwip-js's encoders, without its drawing. The package ships this file with no types. */
declare module '*/bwip-js/dist/bwipp.mjs' {
  export type Encoder = () => void;

  /** A view of the array `b`, from `o` on. */
  interface PostScriptArray {
    b: number[];
    o: number;
    length: number;
  }

  interface Result {
    get(key: 'pixs'): PostScriptArray | undefined;
    get(key: 'pixx'): number | undefined;
  }

  export const bwipp_pdf417: Encoder;
  export const bwipp_datamatrix: Encoder;
  export function bwipp_encode(
    graphics: null,
    encoder: Encoder,
    text: string,
    options: object,
    dontDraw: true,
  ): Result[];
}
