// Old names, until their importers have moved to src/model/axis.
export { axesOf, type SubplotAxis } from '../axis/axes.js';
export { FigureAxes } from '../axis/figure-axes.js';
