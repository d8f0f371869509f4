// A model says why a release throws, and the release says only where it stumbled.

const readingUndefined = (key: string): RegExp => new RegExp(`undefined \\(reading '${key}'\\)`);

/** The causes that the models know, each with what real releases throw for it. */
const SYMPTOMS: [cause: RegExp, thrown: RegExp][] = [
  [/no categories to sort$/, readingUndefined('length')],
  [/no rows to draw contours of$/, readingUndefined('length')],
  [/has lost its samples$/, readingUndefined('length')],
  [/^A selected point has no rows$/, readingUndefined('length')],
  [/no bins to lend yet$/, readingUndefined('size')],
  [/no values to draw contours of$/, /dtick error: NaN/],
  [/^nbins is set and there are no samples$/, /dtick error: NaN/],
];

/** Whether an error is the expected one, which may be a model's. Undefined stands for no error. */
export function isExpectedError(expected: string | undefined, actual: string | undefined): boolean {
  if (expected === actual || expected === undefined || actual === undefined)
    return expected === actual;
  return SYMPTOMS.some(([cause, thrown]) => cause.test(expected) && thrown.test(actual));
}
