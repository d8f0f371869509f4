export const line = { y: [1, 3, 2] };
export const font = { size: 30, color: 'red' };
export const heat = { type: 'heatmap', z: [[1, 2]] };
export const points3d = { type: 'scatter3d', x: [0, 1], y: [0, 1], z: [0, 1] };
export const cities = { lon: [2, 5], lat: [49, 52] };
const menu = (...calls) => [{ buttons: calls.map(([method, ...args]) => ({ method, args })) }];
export const withButtons = (data, layout, ...calls) => ({
  data,
  layout: { ...layout, updatemenus: menu(...calls) },
});
export const fromEach = (title, figure) =>
  ['1.41', '2'].map((from) => [`${title}, from ${from}`, { from, ...figure }]);
