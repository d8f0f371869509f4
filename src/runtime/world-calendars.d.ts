declare module 'world-calendars' {
  const library: {
    instance(name: string): import('../axis/calendar-library.js').LibraryCalendar;
  };
  export default library;
}
