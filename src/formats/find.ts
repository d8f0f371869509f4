import { findInJson, type JsonFindings } from './json.js';
import { findInMarkdown } from './markdown.js';
import { findInHtml, findInXhtml, PAGE_READERS } from './page.js';
import { findInOtherLanguage } from './retired-lines.js';
import { findInComponent, findInSourceFile } from './source-files.js';
import type { Format } from './types.js';

/** The figures in a text, what could not be read, and the pages that it holds. */
export function findFigures(text: string, format: Format, file?: string): JsonFindings {
  if (format === 'json') return findInJson(text, PAGE_READERS);
  if (format === 'html') return findInHtml(text);
  if (format === 'xhtml') return findInXhtml(text);
  if (format === 'markdown') return findInMarkdown(text);
  if (format === 'script') return findInSourceFile(text, file);
  return format === 'component' ? findInComponent(text) : findInOtherLanguage(text);
}
