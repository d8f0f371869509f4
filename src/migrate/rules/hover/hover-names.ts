import { getOwn, setPath } from '../../../figure/path.js';
import type { Figure } from '../../../figure/types.js';
import { toNumber } from '../../../model/axis/numbers.js';
import {
  layoutSetting,
  templatedTraces,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { crosses, defineRule } from '../shared/define.js';
import { hasHoverLabels } from '../shared/shown.js';
import { statedValue } from '../shared/stated.js';

const DEFAULT_LENGTH = 15;
const TAG = /<\/?[a-z][^>]*>/i;
/** A tag that no space or line break stands beside, as in `CO<sub>2</sub>`. */
const TAG_IN_WORD = /[^\s>](<\/?(?!br)[a-z][^>]*>)+[^\s<]/i;

export const hoverNames = defineRule({
  name: 'hover-names',
  description:
    'Sets `hoverlabel.namelength: -1` on a pie with a long name, which its hover label gave in full until plotly.js 1.47. Reports a name with markup: until 1.44 its hover label had a space for each tag, or was cut inside one. That figure is `changed`.',
  since: ['1.44', '1.47'],
  sign: {
    name: /^name(length)?$/,
    when: (value) =>
      typeof value !== 'string' || value.length > DEFAULT_LENGTH || value.includes('<'),
    notIn: 'template',
  },
  example: {
    from: '1.41',
    figure: {
      data: [{ type: 'pie', values: [3, 5], name: 'Revenue by region in 2018', hoverinfo: 'name' }],
    },
  },
  apply(figure, context) {
    for (const trace of templatedTraces(figure).filter((one) => showsName(one, figure))) {
      const name = String(statedValue(trace, 'name') ?? `trace ${trace.index}`);
      const limit = nameLengthOf(trace, figure);
      const isCut = limit >= 0 && name.length > limit;
      const isPie = trace.type === 'pie';
      if (isPie && isCut) {
        setPath(trace.own, 'hoverlabel.namelength', -1);
        context.edited(
          `data[${trace.index}].hoverlabel.namelength`,
          "set to -1: a pie's name was never cut short",
        );
      }
      // A tag in the part that is cut off shows in no release.
      const tagAt = name.search(TAG);
      const showsTag = isCut && !isPie ? tagAt >= 0 && tagAt < limit : TAG_IN_WORD.test(name);
      if (showsTag && crosses(context, '1.44')) {
        context.differs({
          path: `data[${trace.index}].name`,
          message:
            'on hover, the tags in this name were shown as spaces or cut in two; they now format it',
          scope: { aspects: ['hover'], traces: [trace.index] },
        });
      }
    }
  },
});

/** The only trace of a figure is named on request. */
function showsName(trace: TemplatedTrace, figure: Figure): boolean {
  const info = statedValue(trace, 'hoverinfo') ?? (figure.data.length > 1 ? 'all' : '');
  return /name|all/.test(String(info)) && hasHoverLabels(trace, figure);
}

export function nameLengthOf(trace: TemplatedTrace, figure: Figure): number {
  return toNumber(
    statedValue(trace, 'hoverlabel.namelength') ??
      getOwn(layoutSetting(figure, 'hoverlabel')[0], 'namelength') ??
      DEFAULT_LENGTH,
  );
}
