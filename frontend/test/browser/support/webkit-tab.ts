/** Puppeteer cannot drive WebKitGTK, whose driver speaks classic WebDriver. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { vi } from 'vitest';
import { EMPTY_PAGE, type Tab, VIEWPORT } from './tab';

/** WebDriver names keys by code points of Unicode's private use area. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  F2: '\uE032',
};

export async function openWebKit(driverPath: string): Promise<Tab> {
  const port = await freePort();
  // It has no headless mode. A screen of its own also keeps the user's pointer and focus out.
  const driver = spawn(
    'xvfb-run',
    [
      '--auto-servernum',
      '--server-args=-screen 0 1280x1024x24',
      driverPath,
      '--host=127.0.0.1',
      `--port=${port}`,
    ],
    // With no GPU, painting through Mesa from several threads can crash the page's process.
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
    },
  );
  await once(driver, 'spawn');
  const stop = () => void process.kill(-(driver.pid as number));
  try {
    return await connect(`http://127.0.0.1:${port}`, stop);
  } catch (error) {
    stop();
    throw error;
  }
}

async function connect(server: string, stop: () => void): Promise<Tab> {
  await vi.waitFor(() => fetch(`${server}/status`), { timeout: 60_000 });
  const capabilities = { alwaysMatch: { timeouts: { script: 60_000 } } };
  const { sessionId } = await post(`${server}/session`, { capabilities });
  const session = `${server}/session/${sessionId}`;
  const act = (source: object) => post(`${session}/actions`, { actions: [source] });

  async function evaluate(expression: string): Promise<unknown> {
    // WebDriver's own encoding would turn undefined into null.
    const script = `return Promise.resolve((0, eval)(arguments[0])).then(
      (value) => JSON.stringify({ value }), (error) => JSON.stringify({ error: String(error) }))`;
    const { value, error } = JSON.parse(
      await post(`${session}/execute/sync`, { script, args: [expression] }),
    );
    if (error) throw new Error(error);
    return value;
  }

  await post(`${session}/url`, { url: `data:text/html,${encodeURIComponent(EMPTY_PAGE)}` });

  const toolbars = Number(await evaluate('outerHeight - innerHeight'));
  await post(`${session}/window/rect`, { ...VIEWPORT, height: VIEWPORT.height + toolbars });
  await vi.waitUntil(() => evaluate(`innerHeight === ${VIEWPORT.height}`), { timeout: 20_000 });

  return {
    evaluate,
    press(keys) {
      const stroke = (type: string) => (key: string) => ({ type, value: KEYS[key] ?? key });
      const actions = [...keys.map(stroke('keyDown')), ...keys.toReversed().map(stroke('keyUp'))];
      return act({ type: 'key', id: 'keyboard', actions });
    },
    click(x, y) {
      const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y) };
      const buttons = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      return act({ type: 'pointer', id: 'mouse', actions: [move, ...buttons] });
    },
    mouse(x, y, button) {
      const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y) };
      const change = button && { type: button === 'down' ? 'pointerDown' : 'pointerUp', button: 0 };
      return act({ type: 'pointer', id: 'mouse', actions: change ? [move, change] : [move] });
    },
    async wheel(x, y, deltaY) {
      await act({
        type: 'wheel',
        id: 'wheel',
        actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY }],
      });
      // The driver would subtract this step from the next one.
      await fetch(`${session}/actions`, { method: 'DELETE' });
    },
    async close() {
      await fetch(session, { method: 'DELETE' }).finally(stop);
    },
  };
}

async function post(url: string, body: object) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
