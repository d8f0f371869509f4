import type { Position, StoredFigure } from '../formats/types.js';
import type { Obstacle } from './move.js';
import type { SearchedFile, WholePage } from './page.js';

/** Ways for a value to come from outside a file: a template's tag, a request, a local script. */
const WAYS_IN =
  /\{\{|<[?%]|\b(?:fetch|json|getJSON|ajax|JSON\.parse|XMLHttpRequest|WebSocket)\s*\(|\$\.(?:get|post)\(|<script[^>]*\ssrc=["']?(?!https?:|\/\/)[\w./]/;

/** What a file of a page draws that was not seen, and so might change without a word. */
export function unseenPartsOf(page: WholePage, { file, found }: SearchedFile): Obstacle[] {
  const at = ({ place, line, column }: Position, message: string): Obstacle => ({
    file,
    place,
    line,
    column,
    message,
  });
  const unread = found.problems.flatMap((problem) => {
    if (problem.fatal) return at(problem, problem.message);
    return problem.isUnread
      ? at(
          problem,
          `${problem.message}; migrate its source, and change the plotly.js of the page by hand`,
        )
      : [];
  });
  const computed = found.figures.flatMap((stored) => {
    const part = partFromOutside(stored, page);
    const step = 'migrate that where it is made, and change the plotly.js of the page by hand';
    return part
      ? at(stored, `the plot takes its ${part} from where figshift cannot see; ${step}`)
      : [];
  });
  return [...unread, ...computed];
}

function partFromOutside({ unseen = [] }: StoredFigure, page: WholePage): string | undefined {
  if (unseen.length === 0) return undefined;
  // Figures that the page stores or fetches as JSON are what such a call draws, and were seen.
  const figures = page.files.flatMap(({ found }) => found.figures);
  if (figures.some(({ inPage, dialect }) => inPage && dialect !== 'script')) return undefined;
  // Traces that the page builds itself have been searched for what was retired.
  if (!unseen.includes('layout') && !page.texts.some(({ text }) => WAYS_IN.test(text)))
    return undefined;
  return unseen.join(' and ');
}
