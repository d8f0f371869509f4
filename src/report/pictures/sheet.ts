import { escapeMarkup } from '../../engine/picture/markup.js';
import type { Picture } from '../../engine/picture/types.js';
import { svgDocument } from './svg.js';

interface Cell {
  picture: Picture;
  heading: string;
  /** Whether it draws what the first of its row draws. */
  isSame?: boolean;
}

export interface SheetRow {
  heading?: string;
  cells: Cell[];
}

const [PADDING, LINE] = [12, 22];
const COLOURS = { ink: '#1c2330', same: '#17692f', differs: '#b3261e', frame: '#d5dae1' };

/** Rows of charts of one size, each under its heading, as one SVG file. */
export function sheetOf(title: string, rows: SheetRow[]): string {
  const { width, height } = rows[0]!.cells[0]!.picture;
  let [markup, top] = [`<title>${escapeMarkup(title)}</title>\n`, PADDING];
  for (const [row, { heading, cells }] of rows.entries()) {
    if (heading !== undefined) {
      markup += label(escapeMarkup(heading), PADDING, top + 14, 'font-style="italic"');
      top += LINE;
    }
    for (const [column, cell] of cells.entries()) {
      const left = PADDING + column * (width + PADDING);
      markup += `<g transform="translate(${left},${top})">\n${cellOf(cell, row)}</g>\n`;
    }
    top += LINE + height + PADDING;
  }
  const columns = Math.max(...rows.map(({ cells }) => cells.length));
  return svgDocument(PADDING + columns * (width + PADDING), top, markup);
}

function cellOf({ picture, heading, isSame }: Cell, row: number): string {
  const { width, height, markup = '', drawing } = picture;
  const size = `y="${LINE}" width="${width}" height="${height}"`;
  // Ids differ between the pictures of a row already.
  const chart = markup.replace(/(?<= id="|url\(#)p(?=\d+-)/g, `r${row}p`);
  const [colour, word] = isSame ? [COLOURS.same, 'same'] : [COLOURS.differs, 'differs'];
  const verdict = isSame === undefined ? '' : `: <tspan fill="${colour}">${word}</tspan>`;
  const centred = 'text-anchor="middle"';
  return [
    label(escapeMarkup(heading) + verdict, 0, 15, 'font-weight="bold"'),
    `<svg ${size}>${chart}</svg>\n<rect ${size} fill="none" stroke="${COLOURS.frame}"/>\n`,
    drawing.traces.length === 0 ? label('Nothing is drawn', width / 2, height / 2, centred) : '',
  ].join('');
}

function label(markup: string, x: number, y: number, style: string): string {
  return `<text x="${x}" y="${y}" font-size="14" ${style} fill="${COLOURS.ink}">${markup}</text>\n`;
}
