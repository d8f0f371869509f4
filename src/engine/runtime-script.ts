import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A script that, run before or after plotly.js, makes the global `Plotly` apply transforms. */
export function runtimeScript({ calendars }: { calendars: boolean }): string {
  const files = ['runtime', ...(calendars ? ['runtime-calendars'] : [])];
  const { resolve } = createRequire(import.meta.url);
  const sources = files.map((name) => readFileSync(resolve(`#dist/${name}.min.js`), 'utf8'));
  const options = calendars ? '{ calendars: figshift.calendars }' : '';
  return `${sources.join('')}figshift.install(${options});`;
}
