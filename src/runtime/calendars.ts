// The entry `figshift/runtime/calendars`, apart from the runtime since few figures need it.
import library from 'world-calendars';
import { adaptCalendar } from '../model/axis/calendar-library.js';
import type { WorldCalendar } from '../model/axis/calendars.js';

export default function calendars(name: string): WorldCalendar {
  return adaptCalendar(library.instance(name));
}
