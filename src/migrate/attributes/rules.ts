import type { Rule } from '../types.js';
import { annotationRef } from './annotation-ref.js';
import { autotick } from './autotick.js';
import { barText } from './bar-text.js';
import { bardir } from './bardir.js';
import { cameraposition } from './cameraposition.js';
import { chartStudio } from './chart-studio.js';
import { colors } from './colors.js';
import { errorBarColor } from './error-bar-color.js';
import { errorBarOpacity } from './error-bar-opacity.js';
import { geoFitbounds } from './geo-fitbounds.js';
import { heatmapgl } from './heatmapgl.js';
import { legacyPolar } from './legacy-polar.js';
import { mapView } from './map-view.js';
import { mapbox } from './mapbox.js';
import { offsetgroup } from './offsetgroup.js';
import { overlayTicks } from './overlay-ticks.js';
import { pointcloud } from './pointcloud.js';
import { sceneTurntable } from './scene-turntable.js';
import { splomAxes } from './splom-axes.js';
import { splomMatches } from './splom-matches.js';
import { surfaceRange } from './surface-range.js';
import { titles } from './titles.js';

/** In the order they run. Error bars come before `bardir` turns them, and `mapbox` before `map-view`. */
export const ATTRIBUTE_RULES: readonly Rule[] = [
  legacyPolar,
  titles,
  autotick,
  annotationRef,
  errorBarOpacity,
  errorBarColor,
  bardir,
  barText,
  offsetgroup,
  overlayTicks,
  cameraposition,
  sceneTurntable,
  surfaceRange,
  heatmapgl,
  pointcloud,
  mapbox,
  mapView,
  geoFitbounds,
  splomAxes,
  splomMatches,
  colors,
  chartStudio,
];
