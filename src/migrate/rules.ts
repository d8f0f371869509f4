import { alignmentgroup } from './attributes/alignmentgroup.js';
import { annotationRef } from './attributes/annotation-ref.js';
import { autoColorscale } from './attributes/auto-colorscale.js';
import { autotick } from './attributes/autotick.js';
import { axisType } from './attributes/axis-type.js';
import { barOverlap } from './attributes/bar-overlap.js';
import { barText } from './attributes/bar-text.js';
import { barWidth } from './attributes/bar-width.js';
import { bardir } from './attributes/bardir.js';
import { boxGaps } from './attributes/box-gaps.js';
import { boxGrouping } from './attributes/box-grouping.js';
import { cameraposition } from './attributes/cameraposition.js';
import { chartStudio } from './attributes/chart-studio.js';
import { colors } from './attributes/colors.js';
import { countryNames } from './attributes/country-names.js';
import { errorBarColor } from './attributes/error-bar-color.js';
import { errorBarOpacity } from './attributes/error-bar-opacity.js';
import { geoFitbounds } from './attributes/geo-fitbounds.js';
import { heatmapCategories } from './attributes/heatmap-categories.js';
import { heatmapgl } from './attributes/heatmapgl.js';
import { legacyPolar } from './attributes/legacy-polar.js';
import { legendEntries } from './attributes/legend-entries.js';
import { mapView } from './attributes/map-view.js';
import { mapbox } from './attributes/mapbox.js';
import { newerTitles } from './attributes/newer-titles.js';
import { newerToggles } from './attributes/newer-toggles.js';
import { offsetgroup } from './attributes/offsetgroup.js';
import { overlayTicks } from './attributes/overlay-ticks.js';
import { persianCalendar } from './attributes/persian-calendar.js';
import { pieValues } from './attributes/pie-values.js';
import { pieNegatives } from './attributes/pie-negatives.js';
import { pointcloud } from './attributes/pointcloud.js';
import { priceHovertemplate } from './attributes/price-hovertemplate.js';
import { sceneTurntable } from './attributes/scene-turntable.js';
import { splomAxes } from './attributes/splom-axes.js';
import { splomMatches } from './attributes/splom-matches.js';
import { stackLegend } from './attributes/stack-legend.js';
import { subplotAxisType } from './attributes/subplot-axis-type.js';
import { surfaceRange } from './attributes/surface-range.js';
import { titles } from './attributes/titles.js';
import { typedArrays } from './attributes/typed-arrays.js';
import { unusedAttributes } from './attributes/unused-attributes.js';
import { violinSingleValue } from './attributes/violin-single-value.js';
import { autobin } from './bins/autobin.js';
import { oldHistogramTypes } from './bins/old-types.js';
import { sharedColumns } from './transforms/shared-columns.js';
import { transforms } from './transforms/transforms.js';
import type { Rule } from './types.js';

/** Every rule, in the order they run. */
export const RULES: readonly Rule[] = [
  // While trace indices are still the user's. Error bars come before `bardir` turns them, and
  // `mapbox` before `map-view`.
  legacyPolar,
  newerTitles,
  newerToggles,
  titles,
  autotick,
  annotationRef,
  errorBarOpacity,
  errorBarColor,
  bardir,
  axisType,
  subplotAxisType,
  legendEntries,
  barText,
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
  countryNames,
  persianCalendar,
  colors,
  autoColorscale,
  typedArrays,
  priceHovertemplate,
  unusedAttributes,
  chartStudio,
  // These multiply traces.
  sharedColumns,
  transforms,
  // These depend on the traces that result.
  oldHistogramTypes,
  autobin,
  barOverlap,
  barWidth,
  stackLegend,
  boxGaps,
  boxGrouping,
  pieValues,
  pieNegatives,
  alignmentgroup,
  violinSingleValue,
];
