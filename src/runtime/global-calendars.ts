// The entry of `runtime-calendars.min.js`, for script tags.
import calendars from './calendars.js';

Object.assign(((globalThis as { figshift?: object }).figshift ??= {}), { calendars });
