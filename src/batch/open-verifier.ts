import { openVerifier, type Verifier } from '../verify/verifier.js';
import type { Settings } from './settings.js';

/** The verifier that the settings call for. It makes at most `jobs` drawings at a time. */
export function verifierFor({ browser, exact }: Settings, jobs: number): Promise<Verifier> {
  return openVerifier({ jobs, browser, exact });
}
