import { getOwn } from '../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';
import { atLeast, type Version } from '../../../figure/version.js';
import { defineRule } from '../shared/define.js';

export const uploadButton = defineRule({
  name: 'upload-button',
  description:
    "Sets `showSendToCloud: false` in a figure's `config`, since plotly.js 4 adds a button that uploads the chart and its data to Plotly Cloud. A figure without a `config` is left alone: set this where the page draws it.",
  since: '4',
  example: { from: '3', figure: { data: [{ y: [1, 3, 2] }], config: { displayModeBar: true } } },
  needs: ({ config }, { from }) => isAttributes(config) && gainsButton(config, from),
  apply({ config }, context) {
    (config as Attributes).showSendToCloud = false;
    context.edited('config.showSendToCloud', 'set to false, so that no upload button appears');
  },
});

function gainsButton(config: Attributes, from: Version): boolean {
  const { showSendToCloud, showEditInChartStudio, displayModeBar, staticPlot } = config;
  const removed: unknown[] = [config.modeBarButtonsToRemove].flat();
  const isOwnBar = getOwn(config.modeBarButtons, 0) !== undefined;
  if (showSendToCloud === false || displayModeBar === false || staticPlot || isOwnBar) return false;
  // Until 1.43 every mode bar had a button that uploads.
  const wasAsked = showSendToCloud || showEditInChartStudio || !atLeast(from, '1.43');
  const wasRemoved = removed.includes(
    showEditInChartStudio ? 'editInChartStudio' : 'sendDataToCloud',
  );
  return (!wasAsked || wasRemoved) && !removed.includes('sendChartToCloud');
}
