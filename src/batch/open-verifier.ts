import { digestOf } from '../io/digest.js';
import { remembering } from '../verify/cache/remembering.js';
import { setupDigest } from '../verify/cache/setup-digest.js';
import { DiskStore } from '../verify/cache/store.js';
import { openVerifier, type Verifier } from '../verify/verifier.js';
import type { Settings } from './settings.js';

/** The verifier that the settings call for. It makes at most `jobs` drawings at a time. */
export async function verifierFor(settings: Settings, jobs: number): Promise<Verifier> {
  const { browser, exact, cache, plugins, options, screenshots } = settings;
  const how = { jobs, browser, exact };
  const drawing = await openVerifier(how);
  const verifier = screenshots ? drawing : withoutScreenshots(drawing);
  if (cache === undefined) return remembering(verifier);
  return remembering(verifier, {
    store: new DiskStore(cache, (message) => console.error(`figshift: warning: ${message}`)),
    setup: digestOf([setupDigest(how, plugins), options.dataset, browser && screenshots]),
  });
}

/** They are most of what a verdict weighs. */
function withoutScreenshots({ verify, close }: Verifier): Verifier {
  return {
    verify: async (...all) => ({ ...(await verify(...all)), screenshots: undefined }),
    close,
  };
}
