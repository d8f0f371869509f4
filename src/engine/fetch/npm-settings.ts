import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Options } from 'pacote';

/** The part of `@npmcli/config` that is used here. It comes without types. */
interface NpmConfig {
  load(): Promise<void>;
  isDefault(key: string): boolean;
  flat: Options;
}

/** npm's own default waits 70 seconds before it says that there is no network. */
const QUICK_RETRY = { retries: 2, minTimeout: 250, factor: 2 };
const RETRY_KEYS = ['fetch-retries', 'fetch-retry-mintimeout'];

/** The registry, credentials and proxy that npm would use in this folder, as pacote takes them. */
export async function npmSettings(): Promise<Options> {
  const require = createRequire(import.meta.url);
  const Config = require('@npmcli/config') as new (options: object) => NpmConfig;
  const config = new Config({
    ...require('@npmcli/config/lib/definitions'),
    npmPath: npmFolder(),
    argv: [],
    // A copy, because loading writes the settings back into it.
    env: { ...process.env },
  });
  await config.load();
  const retriesByDefault = RETRY_KEYS.every((key) => config.isDefault(key));
  return { ...config.flat, ...(retriesByDefault && { retry: QUICK_RETRY }) };
}

/** Where Node's installers put npm. Only its built-in `npmrc` is read, and that may be absent. */
function npmFolder(): string {
  const lib = process.platform === 'win32' ? '.' : '../lib';
  return join(dirname(process.execPath), lib, 'node_modules/npm');
}
