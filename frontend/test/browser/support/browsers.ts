import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { openChromium, openFirefox } from './puppeteer-tab';
import type { Tab } from './tab';
import { openWebKit } from './webkit-tab';

const BROWSERS = {
  Chromium: {
    variable: 'CHROME_BIN',
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    open: openChromium,
  },
  Firefox: { variable: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'], open: openFirefox },
  WebKit: { variable: 'WEBKIT_DRIVER', names: ['WebKitWebDriver'], open: openWebKit },
};

export type BrowserName = keyof typeof BROWSERS;

/** Says so if it is not. */
export function isInstalled(name: BrowserName): boolean {
  const found = !!find(name);
  if (!found) console.warn(`${notFound(name)} Its tests are skipped.`);
  return found;
}

export function launch(name: BrowserName): Promise<Tab> {
  const path = find(name);
  if (!path) throw new Error(notFound(name));
  return BROWSERS[name].open(path);
}

/** The browser's executable, from its environment variable or the PATH. */
function find(name: BrowserName): string | undefined {
  const { variable, names } = BROWSERS[name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((file) => folders.map((folder) => join(folder, file)));
  return process.env[variable] || onPath.find((path) => existsSync(path));
}

function notFound(name: BrowserName): string {
  return `Found no ${name}. Put it on the PATH or set ${BROWSERS[name].variable}.`;
}
