// A user's program. scripts/check-package.sh compiles it strictly against the installed package, and runs it.
import { expandTransforms, migrate, type Figure, type Status } from 'figshift';
import { invariants } from 'figshift/properties';
import { withTransforms } from 'figshift/runtime';
import calendars from 'figshift/runtime/calendars';

const figure: Figure = {
  data: [{ y: [4, 1, 6], transforms: [{ type: 'groupby', groups: ['a', 'b', 'a'] }] }],
};
const status: Status = migrate(figure, { from: '2' }).status;
// A release that has transforms of its own comes back as it is.
const wrapped = withTransforms({ version: '2.35.3', newPlot() {}, register() {} }, { calendars });

const found = [status, expandTransforms(figure).length, invariants.length > 0, wrapped.version];
if (found.join() !== 'migrated,2,true,2.35.3') throw new Error(`The package gave ${found.join()}`);

// @ts-expect-error: this compiles only if the types were lost.
export const wrong = () => migrate(figure, { to: 5 });
