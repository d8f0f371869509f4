import { describeDifference } from '../drawing/describe.js';
import type { Verify } from '../verify/verifier.js';
import type { Verification } from '../verify/verify.js';
import type { Migration } from './migrate-figure.js';
import { fail } from './outcome.js';

const DIFFERENCES_SHOWN = 5;

/** Draws before and after on real plotly.js, and fails the figure on an undeclared difference. */
export async function verifyStored(
  { stored, options, report, result }: Migration,
  verify: Verify,
): Promise<void> {
  if (!result || report.status === 'failed') return;
  if (stored.unknown) {
    report.verification = { outcome: 'not-verified', reason: stored.unknown };
    return;
  }
  const { looks, screenshots, ...verification } = await verify(
    stored.figure,
    result,
    options,
  ).catch((error: Error): Verification => ({ outcome: 'not-verified', reason: error.message }));
  Object.assign(report, looks && { looks }, screenshots && { screenshots });
  report.verification = verification;
  if (verification.outcome !== 'differs') return;
  const shown = verification.differences.slice(0, DIFFERENCES_SHOWN);
  fail(
    report,
    'verify',
    shown.map((found) => `${found.step}: ${describeDifference(found)}`),
  );
}
