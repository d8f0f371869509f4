import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { scratch } from '../../support/cli.js';

export interface Published {
  name?: string;
  version: string;
  files: Record<string, string>;
  /** Laid over the `dist` that the registry states. */
  dist?: object;
  scripts?: object;
}

/** An npm registry for one test. npm's settings and figshift's cache point to it and to a fresh folder. */
export async function localRegistry(releases: Published[], token?: string) {
  const [answers, requests] = [new Map<string, Buffer | object>(), [] as string[]];
  const server = createServer(({ url = '', headers }, response) => {
    requests.push(url);
    const answer = answers.get(url);
    const refused = token !== undefined && headers.authorization !== `Bearer ${token}`;
    response.statusCode = refused ? 401 : answer ? 200 : 404;
    response.end(!refused && Buffer.isBuffer(answer) ? answer : JSON.stringify(answer ?? {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  for (const { name = 'plotly.js-dist-min', version, files, dist, scripts } of releases) {
    const tarball = pack({ ...files, 'package.json': JSON.stringify({ name, version, scripts }) });
    const url = `/${name}/-/${version}.tgz`;
    const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
    const packument: any = answers.get(`/${name}`) ?? { name, versions: {} };
    packument.versions[version] = {
      name,
      version,
      scripts,
      dist: { tarball: `http://${host}${url}`, integrity, ...dist },
    };
    answers.set(url, tarball).set(`/${name}`, packument);
  }
  const home = scratch({
    npmrc: `registry=http://${host}/\nnoproxy=127.0.0.1\n//${host}/:_authToken=\${TOKEN}\n`,
  });
  for (const name of Object.keys(process.env))
    if (/^npm_config_/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('npm_config_userconfig', home.path('npmrc'));
  vi.stubEnv('npm_config_globalconfig', home.path('no-npmrc'));
  vi.stubEnv('npm_config_cache', home.path('npm'));
  vi.stubEnv('FIGSHIFT_CACHE', home.path('cache'));
  vi.stubEnv('TOKEN', token ?? '');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(() => {
    stop();
    vi.unstubAllEnvs();
  });
  return { requests, stop, path: home.path };
}

function pack(files: Record<string, string>): Buffer {
  const inPackage = Object.entries(files).map(([name, text]) => [`package/${name}`, text]);
  const cwd = scratch(Object.fromEntries(inPackage)).folder;
  return execFileSync('tar', ['-czf', '-', 'package'], { cwd, maxBuffer: 2 ** 26 });
}
