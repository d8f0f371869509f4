import { findInJson, type JsonFindings } from './json.js';
import { findInMarkdown } from './markdown.js';
import { findInHtml, findInScript, findInXhtml, PAGE_READERS } from './page.js';
import type { Format } from './types.js';

/** The figures in a text, what could not be read, and the pages that it holds. */
export function findFigures(text: string, format: Format): JsonFindings {
  if (format === 'json') return findInJson(text, PAGE_READERS);
  if (format === 'html') return findInHtml(text);
  if (format === 'xhtml') return findInXhtml(text);
  return format === 'markdown' ? findInMarkdown(text) : findInScript(text);
}
