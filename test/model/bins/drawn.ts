// The models as pure functions from a figure to what is drawn and what is left in `gd.data`.
import { binLegacy } from '../../../src/model/bins/legacy/legacy.js';
import { binRelease } from '../../../src/model/bins/models.js';
import { binReference } from '../../../src/model/bins/reference/reference.js';

const drawn = (binning) => ({ ...binning, drawing: binning.draw() });

export const drawLegacy = (figure, options?) => drawn(binLegacy(figure, options));
export const drawReference = (figure, options?) => drawn(binReference(figure, options));
export const drawRelease = (figure, version, options?) =>
  drawn(binRelease(figure, version, options));
