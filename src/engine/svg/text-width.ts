/** Every system has a font with these widths, so pictures are laid out for it and ask for it. */
export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** Of the printable ASCII characters, in thousandths of the font size. */
// prettier-ignore
const WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
  556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
  1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
  333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
  556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const OTHER_WIDTH = 600;
const SQUARE_FROM = 0x2e80;
const BOLD_STRETCH = 1.08;

export function textWidth(text: string, size: number, isBold = false): number {
  let width = 0;
  for (const character of text.normalize('NFD').replace(/[\p{Mn}\u200b]/gu, '')) {
    const code = character.codePointAt(0)!;
    width += WIDTHS[code - 32] ?? (code >= SQUARE_FROM ? 1000 : OTHER_WIDTH);
  }
  return (width / 1000) * size * (isBold ? BOLD_STRETCH : 1);
}
