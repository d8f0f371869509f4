import { traceEditsOf } from '../../src/model/plot/restyle.js';
import { compareDrawn, within } from '../compare.js';
import { eachStep, groupsIn, indexOf, readBins, restyleOf } from '../steps.js';
import { sizeEdits } from '../suites/edits.js';
import { call } from '../suites/parts.js';
import type { Invariant } from '../types.js';

export const sizeEditOnAnyTrace: Invariant = {
  name: 'size-edit-on-any-trace',
  statement: "In a group with automatic bins, it does not matter which trace's size is edited.",
  suites: [sizeEdits],
  check: (subject, build) =>
    eachStep(subject, build, async (step) => {
      const update = step.at === 1 ? restyleOf(step) : undefined;
      const [edit, ...more] = update ? traceEditsOf(update) : [];
      if (!edit || more.length > 0 || !/^[xy]bins\.size$/.test(edit.path)) return undefined;
      const reading = readBins(subject.figure, build);
      const group = groupsIn(reading).find((one) => one.map(indexOf).includes(edit.trace));
      if (!group || group.length < 2 || reading.firstWith('size', group)) return undefined;
      for (const other of group.map(indexOf).filter((at) => at !== edit.trace)) {
        const [, edited] = await build.play(subject.figure, [
          call('restyle', edit.path, edit.value, [other]),
        ]);
        const found = compareDrawn(step.drawing, edited!.drawing);
        if (found.length > 0) return within(`with the edit on data[${other}]`, found);
      }
      return [];
    }),
};
