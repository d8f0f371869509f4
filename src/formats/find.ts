import { findInJson, type JsonFindings } from './json.js';
import { findInHtml, findInMarkdown, findInScript } from './page.js';
import type { Format } from './types.js';

/** The figures in a text, what could not be read, and what ties the text to a plotly.js. */
export function findFigures(text: string, format: Format): JsonFindings {
  if (format === 'json') return findInJson(text);
  if (format === 'html') return findInHtml(text);
  return format === 'markdown' ? findInMarkdown(text) : findInScript(text);
}
