declare module 'world-calendars' {
  const library: {
    instance(name: string): import('../model/axis/calendar-library.js').LibraryCalendar;
  };
  export default library;
}
