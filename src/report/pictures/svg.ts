import { FONT_FAMILY } from '../../engine/svg/text-width.js';

/** A whole SVG file, on white so that it reads in a dark theme too. */
export function svgDocument(width: number, height: number, markup: string): string {
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="${FONT_FAMILY}">
<rect ${size} fill="#fff"/>
${markup}</svg>
`;
}
