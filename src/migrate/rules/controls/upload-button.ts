import { getOwn } from '../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../figure/types.js';

import { defineRule } from '../shared/define.js';

export const uploadButton = defineRule({
  name: 'upload-button',
  description:
    "Sets `showSendToCloud: false` in a figure's `config`, since plotly.js 4 adds a button that uploads the chart and its data to Plotly Cloud. A figure without a `config` is left alone: set this where the page draws it.",
  since: '4',
  example: { from: '3', figure: { data: [{ y: [1, 3, 2] }], config: { displayModeBar: true } } },
  needs: ({ config }) => isAttributes(config) && gainsButton(config),
  apply({ config }, context) {
    (config as Attributes).showSendToCloud = false;
    context.edited('config.showSendToCloud', 'set to false, so that no upload button appears');
  },
});

function gainsButton(config: Attributes): boolean {
  const { showSendToCloud, showEditInChartStudio, displayModeBar, staticPlot } = config;
  const removed: unknown[] = [config.modeBarButtonsToRemove].flat();
  const isOwnBar = getOwn(config.modeBarButtons, 0) !== undefined;
  if (showSendToCloud === false || displayModeBar === false || staticPlot || isOwnBar) return false;
  const wasAsked = showSendToCloud || showEditInChartStudio;
  const wasRemoved = removed.includes(
    showEditInChartStudio ? 'editInChartStudio' : 'sendDataToCloud',
  );
  return (!wasAsked || wasRemoved) && !removed.includes('sendChartToCloud');
}
