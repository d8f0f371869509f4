import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pacote from 'pacote';
import { npmSettings } from '../../src/engine/fetch/npm-settings.js';

/**
 * The unminified bundle of a release. PLOTLY_SOURCES may name a folder that already has
 * <release>/dist/plotly.js; otherwise the package is fetched once into the temporary folder.
 */
export async function readableSource(release: string): Promise<string> {
  const sources = process.env.PLOTLY_SOURCES ?? join(tmpdir(), 'figshift-plotly-sources');
  const bundle = join(sources, release, 'dist', 'plotly.js');
  if (!existsSync(bundle)) {
    await pacote.extract(`plotly.js@${release}`, join(sources, release), await npmSettings());
  }
  return readFileSync(bundle, 'utf8');
}
