import { catalogueFiles } from '../../properties/catalogue/page.js';
import { checkIsReportFolder, staleIn, writeFolder } from '../../properties/reports/folder.js';
import { generateReports } from '../../properties/reports/generate.js';
import { causeOf } from '../../src/io/errors.js';
import { counted, printable } from '../../src/report/text.js';

/** Runs `figshift report` and returns its exit status. */
export async function runReport(folder: string, check: boolean): Promise<number> {
  if (folder === '') throw new Error('--out takes a folder');
  inFolder(folder, () => check || checkIsReportFolder(folder));
  const files = new Map([...(await generateReports()), ...(await catalogueFiles())]);
  if (!check) inFolder(folder, () => writeFolder(folder, files));
  const stale = inFolder(folder, () => staleIn(folder, files));
  const name = printable(folder);
  if (!check) {
    for (const { path } of stale)
      console.log(`Kept ${printable(path)}, which figshift did not generate; --check fails on it.`);
    console.log(`Generated ${counted(files.size, 'file')} in ${name}.`);
    return 0;
  }
  for (const { path, state } of stale) console.log(`${state.padEnd(12)} ${printable(path)}`);
  console.log(
    stale.length > 0
      ? `${name} is stale; run the command without --check.`
      : `${name} is up to date.`,
  );
  return stale.length > 0 ? 1 : 0;
}

function inFolder<T>(folder: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Error(`${folder}: ${causeOf(error)}`, { cause: error });
  }
}
