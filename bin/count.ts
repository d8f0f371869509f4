/** Progress on stderr. A terminal gets one line that counts up, and a log a line for each tenth. */
export function showCount(things: string): (done: number, total: number) => void {
  return (done, total) => {
    const tenthOf = (count: number): number => Math.floor((10 * count) / total);
    if (process.stderr.isTTY) process.stderr.write(`\r${done} of ${total} ${things}`);
    else if (total >= 100 && tenthOf(done) > tenthOf(done - 1)) {
      process.stderr.write(`${done} of ${total} ${things}\n`);
    }
  };
}

export function clearCount(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}
