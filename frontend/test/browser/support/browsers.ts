import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';

export type BrowserName = 'Chromium' | 'Firefox';

const SOURCES = {
  Chromium: { variable: 'CHROME_BIN', names: ['chromium', 'chromium-browser', 'google-chrome'] },
  Firefox: { variable: 'FIREFOX_BIN', names: ['firefox-esr', 'firefox'] },
};

/** The browser's executable, from its environment variable or the PATH. */
export function findBrowser(name: BrowserName): string | undefined {
  const { variable, names } = SOURCES[name];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((file) => folders.map((folder) => join(folder, file)));
  return process.env[variable] || onPath.find((path) => existsSync(path));
}

export function notFound(name: BrowserName): string {
  return `Found no ${name}. Put it on the PATH or set ${SOURCES[name].variable}.`;
}

export function launch(name: BrowserName): Promise<Browser> {
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(notFound(name));
  const shared = { executablePath, defaultViewport: { width: 900, height: 700 }, timeout: 90_000 };
  if (name === 'Firefox') {
    const extraPrefsFirefox = { 'general.smoothScroll': false, 'ui.prefersReducedMotion': 0 };
    return puppeteer.launch({ ...shared, browser: 'firefox', extraPrefsFirefox });
  }
  return puppeteer.launch({
    ...shared,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // Chromium's sandbox cannot start as root.
    args: ['--disable-smooth-scrolling', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });
}
