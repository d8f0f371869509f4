// The files of an application: scripts, and components with a template.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { locator, type Span } from './edits.js';
import { noFindings } from './findings.js';
import { holdsBundle } from './inlined.js';
import { findInScript, mayHoldFigures } from './page.js';
import { findInCode, unreadScript } from './script/find.js';
import { scriptsOfComponent } from './script/markup.js';
import { isBuilt, isWorthParsing } from './script/quick-tests.js';
import type { Findings } from './types.js';

const BUILT_NAME = /[.-]min\.[cm]?js$|\.(?:bundle|chunk)\.js$/;
const TEMPLATE_URL = /\btemplateUrl\s*:\s*["'`]([^"'`]+\.html)["'`]/d;
const INLINE_TEMPLATE = /\btemplate\s*:\s*(`[^`]*`|'[^'\n]*')/dg;
/** Props that are not a plain path are left to the run over the template itself. */
const WRITTEN_PROP = /\]="[^"]*\{[^"]*"/g;

/** `file` is where an Angular component's template is looked for. */
export function findInSourceFile(text: string, file?: string): Findings {
  const template = file && text.includes('templateUrl') ? templateBeside(text, file) : undefined;
  if (template) return withTemplate(text, template);
  if (!isWorthParsing(text) || holdsBundle(text)) return noFindings();
  const [whole, locate] = [{ start: 0, end: text.length }, locator(text)];
  if (BUILT_NAME.test(file ?? '') || isBuilt(text))
    return { ...noFindings(), problems: unreadScript(text, locate(0), 'is minified or bundled') };
  const inline = Array.from(text.matchAll(INLINE_TEMPLATE), ({ indices }) => spanOf(indices![1]!));
  const isTypeScript = /\.[cm]?tsx?$/i.test(file ?? '');
  // Only plain JavaScript may be loaded by a page, or load plotly.js as a page does.
  if (inline.length === 0 && !isTypeScript && mayHoldFigures(text)) return findInScript(text);
  const found = findInCode(text, [whole], locate, { markup: inline, isTypeScript });
  return { ...found, readAgain: (edited) => findInSourceFile(edited, file) };
}

/** A `.vue` or `.svelte` file. */
export function findInComponent(text: string): Findings {
  if (!isWorthParsing(text)) return noFindings();
  const scripts = scriptsOfComponent(text);
  const markup = [...scripts, { start: text.length, end: 0 }].map(({ start }, at) => ({
    start: scripts[at - 1]?.end ?? 0,
    end: start,
  }));
  return findInCode(text, scripts, locator(text), {
    markup,
    isTypeScript: /<script[^>]*\blang=.ts/.test(text),
  });
}

function spanOf([start, end]: [number, number]): Span {
  return { start, end };
}

function templateBeside(text: string, file: string): { html: string; offset: number } | undefined {
  const found = /layout|title|data/i.test(text) && TEMPLATE_URL.exec(text);
  try {
    const html = found ? readFileSync(join(dirname(file), found[1]!), 'utf8') : '';
    return found && /<plotly-plot\s/.test(html) ? { html, offset: found.index } : undefined;
  } catch {
    return undefined;
  }
}

/** The template is read as if it followed the code. Its plots stand where the code names it. */
function withTemplate(text: string, template: { html: string; offset: number }): Findings {
  const both = `${text}\n${template.html.replace(WRITTEN_PROP, ']="$any()"')}`;
  const locate = locator(text);
  const markup = [{ start: text.length, end: both.length }];
  const found = findInCode(
    both,
    [{ start: 0, end: text.length }],
    (offset) => locate(offset > text.length ? template.offset : offset),
    { markup, isTypeScript: true },
  );
  return { ...found, readAgain: (edited) => withTemplate(edited, template) };
}
