import puppeteer, { type KeyInput, type LaunchOptions } from 'puppeteer-core';
import { EMPTY_PAGE, type Tab, VIEWPORT } from './tab';

export function openChromium(executablePath: string): Promise<Tab> {
  return open({
    executablePath,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // Chromium's sandbox cannot start as root.
    args: ['--disable-smooth-scrolling', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  });
}

export function openFirefox(executablePath: string): Promise<Tab> {
  const extraPrefsFirefox = { 'general.smoothScroll': false, 'ui.prefersReducedMotion': 0 };
  return open({ executablePath, browser: 'firefox', extraPrefsFirefox });
}

async function open(options: LaunchOptions): Promise<Tab> {
  const browser = await puppeteer.launch({
    defaultViewport: VIEWPORT,
    timeout: 90_000,
    ...options,
  });
  const page = await browser.newPage();
  await page.setContent(EMPTY_PAGE);
  return {
    evaluate: (expression) => page.evaluate(expression),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys.toReversed()) await page.keyboard.up(key as KeyInput);
    },
    click: (x, y) => page.mouse.click(x, y),
    async mouse(x, y, button) {
      await page.mouse.move(x, y);
      if (button) await page.mouse[button]();
    },
    async wheel(x, y, deltaY) {
      await page.mouse.move(x, y);
      await page.mouse.wheel({ deltaY });
    },
    close: () => browser.close(),
  };
}
