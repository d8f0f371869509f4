/** A figure that is `changed` on every run: plotly.js 4 draws a pie with a negative value otherwise. */
export const badPie = (values = [5, 3, -2], layout = {}) => ({
  data: [{ type: 'pie', labels: ['a', 'b', 'a'], values }],
  layout,
});

export const json = (value) => JSON.stringify(value, null, 2);
