/** The value of a flag that takes a whole number. Undefined if the flag was not given. */
export function wholeNumber(
  flag: string,
  text: string | undefined,
  min = Number.MIN_SAFE_INTEGER,
  max = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  const range = min < 0 ? '' : ` from ${min} to ${max}`;
  throw new Error(`--${flag} takes a whole number${range}, not ${JSON.stringify(text)}`);
}
