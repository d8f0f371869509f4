// Buttons, sliders, legends and the mode bar call the methods in plotly.js's own registry.
import type { GraphDiv, Method, Plotly } from '../types.js';
import { insidesOf } from './types.js';

export interface InnerMethods {
  restyle: Method;
  update: Method;
  animate: Method;
  downloadImage: Method;
  /** For the reader's edits, such as a click on the legend. They name resolved traces. */
  readerRestyle: Method;
  readerUpdate: Method;
}

export function replaceInnerMethods(
  Plotly: Plotly,
  { readerRestyle, readerUpdate, ...others }: InnerMethods,
): void {
  const methods = { ...others, _guiRestyle: noted(readerRestyle), _guiUpdate: noted(readerUpdate) };
  Plotly.register(
    Object.entries(methods).map(([name, fn]) => ({ moduleType: 'apiMethod', name, fn })),
  );
}

/** plotly.js notes the edits made under this flag, for `uirevision` to keep. */
function noted(method: Method): Method {
  return (gd, ...args) => {
    const insides = insidesOf(gd as GraphDiv);
    insides._fullLayout._guiEditing = true;
    const done = method(gd, ...args);
    insides._fullLayout._guiEditing = false;
    return done;
  };
}
