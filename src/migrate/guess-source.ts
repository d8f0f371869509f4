import { getOwn } from '../figure/path.js';
import { objectsIn, type Figure, type Trace } from '../figure/types.js';
import { LATEST, type Version } from '../figure/version.js';

/** The release that most likely drew a figure, and the evidence for it. */
export function guessSource(figure: Figure): { from: Version; assumed: string } {
  for (const [index, trace] of objectsIn(figure.data)) {
    const evidence = writtenBackBins(trace, 'x') ?? writtenBackBins(trace, 'y');
    if (evidence) {
      const assumed = `data[${index}] has ${evidence}, which plotly.js wrote until 1.41`;
      return { from: LATEST['1.41'], assumed };
    }
  }
  return { from: LATEST['2'], assumed: 'the figure holds no sign of an older release' };
}

/** `autobinx: false` is no evidence: plotly.py still writes it. */
function writtenBackBins(trace: Trace, letter: 'x' | 'y'): string | undefined {
  const bins = trace[`${letter}bins`];
  if (bins === undefined) return undefined;
  if (getOwn(bins, '_dataSpan') !== undefined) return `${letter}bins._dataSpan`;
  const isFull = ['start', 'end', 'size'].every((key) => getOwn(bins, key) != null);
  if (!isFull || trace[`autobin${letter}`] !== true) return undefined;
  return `autobin${letter}: true beside full ${letter}bins`;
}
