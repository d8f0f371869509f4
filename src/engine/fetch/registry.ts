import pacote, { type AbbreviatedPackument, type Options, type Packument } from 'pacote';
import semver from 'semver';
import { npmSettings } from './npm-settings.js';

/** plotly's own packages with the whole bundle, smallest first. Only the last has every release. */
const PACKAGES = [
  { name: 'plotly.js-dist-min', bundle: 'plotly.min.js' },
  { name: 'plotly.js-dist', bundle: 'plotly.js' },
  { name: 'plotly.js', bundle: 'dist/plotly.min.js' },
];

/** The npm registry that the user's settings name. Each package's list is asked for once. */
export class Registry {
  readonly #packumentCache = new Map<string, Packument>();
  #settings: Promise<Options> | undefined;

  /** Every release in any of the packages, oldest first. */
  async versions(): Promise<string[]> {
    const lists = await Promise.all(PACKAGES.map(({ name }) => this.#releasesOf(name)));
    const versions = new Set(lists.flatMap((releases) => Object.keys(releases)));
    return semver.sort([...versions].filter((version) => semver.valid(version) === version));
  }

  /** Unpacks a release into an empty folder, runs none of it, and gives its bundle's path there. */
  async unpack(version: string, folder: string): Promise<string> {
    for (const { name, bundle } of PACKAGES) {
      const release = (await this.#releasesOf(name))[version];
      if (!release) continue;
      if (!release.dist?.integrity && !release.dist?.shasum) {
        throw new Error(`the registry gives no checksum for ${name}@${version}`);
      }
      await this.#ask((options) => pacote.extract(`${name}@${version}`, folder, options));
      return bundle;
    }
    throw new Error(`the registry has no such release${nearTo(version, await this.versions())}`);
  }

  async #releasesOf(name: string): Promise<AbbreviatedPackument['versions']> {
    const packument = await this.#ask((options) =>
      pacote.packument(name, options).catch((error: NodeJS.ErrnoException) => {
        // A company's mirror may hold only some of the packages.
        if (error.code !== 'E404') throw error;
      }),
    );
    return packument?.versions ?? {};
  }

  async #ask<T>(request: (options: Options) => Promise<T>): Promise<T> {
    const settings = await (this.#settings ??= npmSettings());
    try {
      return await request({ ...settings, packumentCache: this.#packumentCache });
    } catch (error) {
      throw new Error(explain(error as NodeJS.ErrnoException, settings), { cause: error });
    }
  }
}

function nearTo(version: string, published: string[]): string {
  const releases = published.filter((one) => !semver.prerelease(one));
  const earlier = releases.findLast((one) => semver.lt(one, version));
  const later = releases.find((one) => semver.gt(one, version));
  const near = [earlier, later].filter(Boolean);
  return near.length > 0 ? `; it has ${near.join(' and ')}` : '';
}

/** Names only the registry's host, since its address may hold a password. */
function explain({ code = '', message }: NodeJS.ErrnoException, settings: Options): string {
  const address = settings.registry ?? '';
  const registry = `the npm registry${URL.canParse(address) ? ` at ${new URL(address).host}` : ''}`;
  if (code === 'EINTEGRITY') return `what ${registry} sent fails its integrity check`;
  if (code === 'ENOTCACHED') return 'npm is set to stay offline';
  if (code === 'E401' || code === 'E403') {
    return `${registry} refused access (${code.slice(1)}); check the credentials in your .npmrc`;
  }
  if (/^E\d{3}$/.test(code)) return `${registry} answered with status ${code.slice(1)}`;
  if (/^E(CONN|NOTFOUND|AI_|(HOST|NET)UNREACH|\w*TIME)/.test(code)) {
    return `${registry} cannot be reached (${code}); is this machine offline?`;
  }
  return message.replace(/\/\/[^/\s]*@/g, '//');
}
