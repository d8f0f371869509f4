// The variables that plotly.js works out for a point, so that no array of the trace need hold them.

export const anyOf = (patterns: string): RegExp =>
  new RegExp(`^(${patterns.split(/\s+/).join('|')})$`);

const BAR_TEXT = 'x y [xy]Label label value';
const SHARES = 'percent(Initial|Previous|Total)';
const SECTORS = 'label value color id percent(Parent|Root|Entry) parent root entry currentPath';

/** What a type's hover label knows, and what its text knows if that is otherwise. */
const BY_TYPE = (
  [
    ['scatter scattergl box violin', 'x y', 'x y i'],
    ['bar', 'x y label value', BAR_TEXT],
    ['histogram', 'x y', BAR_TEXT],
    ['waterfall', 'x y delta initial final', `${BAR_TEXT} delta initial final`],
    ['funnel', `x y ${SHARES}`, `${BAR_TEXT} ${SHARES}`],
    ['heatmap contour histogram2d histogram2dcontour', 'x y z', '[xyz](Label)?'],
    ['pie', 'label value color percent v i', 'label value color percent'],
    ['funnelarea', 'label value color percent'],
    ['sunburst treemap icicle', SECTORS],
    ['scatterpolar barpolar', 'r theta', 'x y i r theta'],
    ['scatterternary', 'a b c', 'x y i a b c'],
    ['scattersmith', 'real imag', 'x y i real imag'],
    ['scattercarpet', 'a b y', 'x y i a b'],
  ] as [types: string, onHover: string, inText?: string][]
).map(([types, onHover, inText = onHover]) => ({
  types: anyOf(types),
  hovertemplate: anyOf(`${onHover} _?[xy]other_?`),
  texttemplate: anyOf(`${inText} _?[xy]other_?`),
}));

/** For the types whose labels cannot be read without a browser: what any of them knows. */
const OF_OTHER_TYPES = anyOf(String.raw`[a-z] _?[xy]other_? [a-z]+Label labels? values? color
  percent\w* id lat lon location properties ct theta norm divergence intensity source target flow
  \w+Links \w*count probability category open high low close delta`);

export function hasKnownVariables(type: string): boolean {
  return BY_TYPE.some(({ types }) => types.test(type));
}

export function isComputed(type: string, template: string, name: string): boolean {
  const known = BY_TYPE.find(({ types }) => types.test(type));
  if (!known) return OF_OTHER_TYPES.test(name);
  return (template === 'texttemplate' ? known.texttemplate : known.hovertemplate).test(name);
}
