import type { Rule } from '../types.js';
import { allowedRange } from './axes/allowed-range.js';
import { arrayTicks } from './axes/array-ticks.js';
import { autotick } from './axes/autotick.js';
import { axisType } from './axes/axis-type.js';
import { categoryNumbers } from './axes/category-numbers.js';
import { categoryTies } from './axes/category-ties.js';
import { emptyRadar } from './axes/empty-radar.js';
import { fixedAnchors } from './axes/fixed-anchors.js';
import { heatmapCategories } from './axes/heatmap-categories.js';
import { insideLabels } from './axes/inside-labels.js';
import { labelIndex } from './axes/label-index.js';
import { logPositions } from './axes/log-positions.js';
import { matchedRanges } from './axes/matched-ranges/matched-ranges.js';
import { openRange } from './axes/open-range.js';
import { overlayTicks } from './axes/overlay-ticks.js';
import { periods } from './axes/periods.js';
import { persianCalendar } from './axes/persian-calendar.js';
import { splomAxes } from './axes/splom-axes.js';
import { splomMatches } from './axes/splom-matches.js';
import { subplotAxisType } from './axes/subplot-axis-type.js';
import { templateRange } from './axes/template-range.js';
import { templateTicks } from './axes/template-ticks.js';
import { tickAffixes } from './axes/tick-affixes.js';
import { tickDigits } from './axes/tick-digits.js';
import { weekTicks } from './axes/week-ticks.js';
import { alignmentgroup } from './bars/alignmentgroup.js';
import { barOverlap } from './bars/bar-overlap.js';
import { barWidth } from './bars/bar-width.js';
import { bardir } from './bars/bardir.js';
import { errorBarColor } from './bars/error-bar-color.js';
import { errorBarOpacity } from './bars/error-bar-opacity.js';
import { floatingBars } from './bars/floating-bars.js';
import { offsetgroup } from './bars/offsetgroup/offsetgroup.js';
import { stackLegend } from './bars/stack-legend.js';
import { autoColorscale } from './colors/auto-colorscale.js';
import { colors } from './colors/colors/colors.js';
import { contourSpan } from './colors/contour-span.js';
import { densityFills } from './colors/density-fills.js';
import { histogramColors } from './colors/histogram-colors.js';
import { opacityGaps } from './colors/opacity-gaps.js';
import { parcoordsColors } from './colors/parcoords-colors.js';
import { scaleAliases } from './colors/scale-aliases.js';
import { farIndex } from './controls/far-index.js';
import { modeBar } from './controls/mode-bar.js';
import { afterClicks } from './controls/after-clicks.js';
import { uploadButton } from './controls/upload-button.js';
import { arrowLines } from './data/arrow-lines.js';
import { carpetTranspose } from './data/carpet-transpose.js';
import { lateValues } from './data/late-values.js';
import { sharedColumns } from './data/shared-columns.js';
import { ternaryIds } from './data/ternary-ids.js';
import { typedArrays } from './data/typed-arrays.js';
import { boxGaps } from './distributions/box-gaps.js';
import { boxGrouping } from './distributions/box-grouping.js';
import { violinSingleValue } from './distributions/violin-single-value.js';
import { sankeyLinks } from './flows/sankey-links.js';
import { sankeyPositions } from './flows/sankey-positions.js';
import { autobin } from './histograms/autobin/autobin.js';
import { oldHistogramTypes } from './histograms/histogram-types.js';
import { histogram2dHover } from './histograms/histogram2d-hover.js';
import { histogram2dSmoothing } from './histograms/histogram2d-smoothing.js';
import { namedBounds } from './histograms/named-bounds.js';
import { boxHover } from './hover/box-hover.js';
import { hoverMode } from './hover/hover-mode.js';
import { hoverNames } from './hover/hover-names.js';
import { hoverNeighbours } from './hover/hover-neighbours.js';
import { hoverText } from './hover/hover-text.js';
import { priceHovertemplate } from './hover/price-hovertemplate.js';
import { dateFormat } from './labels/date-format.js';
import { deltaFormat } from './labels/delta-format.js';
import { numberFormat } from './labels/number-format/number-format.js';
import { wholeTicks } from './labels/whole-ticks/whole-ticks.js';
import { countryNames } from './maps/country-names/country-names.js';
import { geoFitbounds } from './maps/geo-fitbounds.js';
import { mapView } from './maps/map-view.js';
import { mapbox } from './maps/mapbox/mapbox.js';
import { newerAttributes } from './newer/newer-attributes.js';
import { newerReferences } from './newer/newer-references.js';
import { newerTitles } from './newer/newer-titles.js';
import { newerToggles } from './newer/newer-toggles.js';
import { pieNegatives } from './pies/pie-negatives.js';
import { pieValues } from './pies/pie-values.js';
import { chartStudio } from './retired/chart-studio.js';
import { heatmapgl } from './retired/heatmapgl.js';
import { legacyPolar } from './retired/legacy-polar.js';
import { pointcloud } from './retired/pointcloud.js';
import { templateTypes } from './retired/template-types.js';
import { unusedAttributes } from './retired/unused-attributes.js';
import { cameraposition } from './scenes/cameraposition.js';
import { sceneTurntable } from './scenes/scene-turntable.js';
import { surfaceRange } from './scenes/surface-range.js';
import { annotationRef } from './text/annotation-ref.js';
import { barText } from './text/bar-text.js';
import { legendEntries } from './text/legend-entries.js';
import { pointText } from './text/point-text.js';
import { stackedImages } from './text/stacked-images.js';
import { templateGaps } from './text/template-gaps/template-gaps.js';
import { titles } from './text/titles.js';
import { transforms } from './transforms/transforms.js';

const ON_RESULTING_TRACES: readonly Rule[] = [
  barOverlap,
  barWidth,
  floatingBars,
  stackLegend,
  boxGaps,
  boxGrouping,
  pieValues,
  pieNegatives,
  alignmentgroup,
  violinSingleValue,
  weekTicks,
  wholeTicks,
  numberFormat,
  dateFormat,
  deltaFormat,
  periods,
  arrayTicks,
  tickAffixes,
  densityFills,
  contourSpan,
  parcoordsColors,
  sankeyLinks,
  sankeyPositions,
  templateGaps,
  pointText,
  hoverNames,
  hoverText,
  histogramColors,
  lateValues,
  carpetTranspose,
  arrowLines,
  ternaryIds,
  logPositions,
  insideLabels,
  labelIndex,
  emptyRadar,
  tickDigits,
  matchedRanges,
  allowedRange,
  categoryTies,
  categoryNumbers,
  hoverMode,
  hoverNeighbours,
  boxHover,
];

/** Every rule, in the order they run. */
export const RULES: readonly Rule[] = [
  // Before any rule that would follow the index.
  farIndex,
  // Before any rule writes what the source release did not know.
  newerAttributes,
  // While trace indices are still the user's. Error bars come before `bardir` turns them, and
  // `mapbox` before `map-view`.
  legacyPolar,
  newerTitles,
  newerToggles,
  titles,
  autotick,
  annotationRef,
  newerReferences,
  stackedImages,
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
  scaleAliases,
  opacityGaps,
  colors,
  autoColorscale,
  typedArrays,
  priceHovertemplate,
  unusedAttributes,
  chartStudio,
  openRange,
  templateRange,
  templateTicks,
  fixedAnchors,
  modeBar,
  uploadButton,
  templateTypes,
  // These multiply traces.
  sharedColumns,
  transforms,
  // These depend on the traces that result.
  oldHistogramTypes,
  histogram2dHover,
  histogram2dSmoothing,
  namedBounds,
  autobin,
  ...ON_RESULTING_TRACES,
  afterClicks([
    errorBarColor,
    legendEntries,
    heatmapCategories,
    persianCalendar,
    histogram2dSmoothing,
    namedBounds,
    ...ON_RESULTING_TRACES,
  ]),
];
