/** The scales that `autocolorscale` chooses from, unless `layout.colorscale` names others. */
export const AUTOMATIC_SCALES = { diverging: 'RdBu', sequential: 'Reds', sequentialminus: 'Blues' };

/** By the signs of the ends. A single value gets half a unit on either side. */
export function kindOfScale(least: number, greatest: number): keyof typeof AUTOMATIC_SCALES {
  const [min, max] = least === greatest ? [least - 0.5, least + 0.5] : [least, greatest];
  return min * max < 0 ? 'diverging' : min >= 0 ? 'sequential' : 'sequentialminus';
}
