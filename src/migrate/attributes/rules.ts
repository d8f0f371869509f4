import type { Rule } from '../types.js';
import { annotationRef } from './annotation-ref.js';
import { autotick } from './autotick.js';
import { axisType } from './axis-type.js';
import { barOverlap } from './bar-overlap.js';
import { barText } from './bar-text.js';
import { barWidth } from './bar-width.js';
import { bardir } from './bardir.js';
import { boxGrouping } from './box-grouping.js';
import { cameraposition } from './cameraposition.js';
import { chartStudio } from './chart-studio.js';
import { colors } from './colors.js';
import { countryNames } from './country-names.js';
import { errorBarColor } from './error-bar-color.js';
import { errorBarOpacity } from './error-bar-opacity.js';
import { geoFitbounds } from './geo-fitbounds.js';
import { heatmapCategories } from './heatmap-categories.js';
import { heatmapgl } from './heatmapgl.js';
import { legacyPolar } from './legacy-polar.js';
import { mapView } from './map-view.js';
import { mapbox } from './mapbox.js';
import { offsetgroup } from './offsetgroup.js';
import { overlayTicks } from './overlay-ticks.js';
import { persianCalendar } from './persian-calendar.js';
import { pieNegatives } from './pie-negatives.js';
import { pointcloud } from './pointcloud.js';
import { sceneTurntable } from './scene-turntable.js';
import { splomAxes } from './splom-axes.js';
import { splomMatches } from './splom-matches.js';
import { surfaceRange } from './surface-range.js';
import { titles } from './titles.js';
import { unusedAttributes } from './unused-attributes.js';

/** In the order they run. Error bars come before `bardir` turns them, and `mapbox` before `map-view`. */
export const ATTRIBUTE_RULES: readonly Rule[] = [
  legacyPolar,
  titles,
  autotick,
  annotationRef,
  errorBarOpacity,
  errorBarColor,
  bardir,
  axisType,
  barText,
  barOverlap,
  barWidth,
  offsetgroup,
  overlayTicks,
  heatmapCategories,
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
  boxGrouping,
  pieNegatives,
  countryNames,
  persianCalendar,
  colors,
  unusedAttributes,
  chartStudio,
];
