// Importing this module makes the world calendars available to the models. A static import of
// `world-calendars` would slow every start, so each calendar is required when it is first used.
// eslint-disable-next-line no-restricted-imports
import { createRequire } from 'node:module';
import { atLeast, type Version } from '../../figure/version.js';
import { adaptCalendar, type LibraryCalendar } from './calendar-library.js';
import { registerCalendars, type WorldCalendar } from './calendars.js';
import { OLD_PERSIAN } from './old-persian.js';

function load(name: string): LibraryCalendar {
  const require = createRequire(import.meta.url);
  require(`world-calendars/dist/calendars/${name === 'jalali' ? 'persian' : name}.js`);
  const library = require('world-calendars/dist/main.js') as {
    instance(name: string): LibraryCalendar;
  };
  return library.instance(name);
}

const loaded = new Map<string, WorldCalendar>([['old persian', OLD_PERSIAN]]);

registerCalendars((name) => {
  if (!loaded.has(name)) loaded.set(name, adaptCalendar(load(name)));
  return loaded.get(name)!;
});

/** The calendar that a name meant to a release. */
export function calendarAsOf(name: string, version: Version): string {
  return (name === 'persian' || name === 'jalali') && !atLeast(version, '3.0.2')
    ? 'old persian'
    : name;
}
