import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** The Chromium or Chrome that CHROMIUM names, else the first one on PATH. Throws if there is none. */
export function findChromium(): string {
  const named = process.env.CHROMIUM;
  if (named && existsSync(named)) return named;
  if (named) throw new Error(`CHROMIUM names ${named}, which does not exist`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  const found = paths.find((path) => existsSync(path));
  if (found) return found;
  throw new Error('--browser found no Chromium or Chrome on PATH. Install one, or set CHROMIUM.');
}

/** Starts a headless browser in which no host name or address resolves. */
export async function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    // Chromium refuses to start its sandbox as root.
    chromiumSandbox: process.getuid?.() !== 0,
    // Playwright would close the browser on these signals and let the run go on without it.
    handleSIGTERM: false,
    handleSIGHUP: false,
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND',
      '--no-proxy-server',
      // WebRTC sends its packets to an address without asking the resolver.
      '--webrtc-ip-handling-policy=disable_non_proxied_udp',
      '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      ...args,
    ],
  });
}
