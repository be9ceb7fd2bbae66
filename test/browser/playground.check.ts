// Needs Chromium on the PATH, so `.ci/browser` runs it and `npm test` does not.
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { render } from '../../src/index.js';
import { BROKEN_FLOW, FLOW, RAGGED_BOX, serve, SOUND_BOX } from '../integrations/http-harness.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'];

let server;
let browser;
beforeAll(async () => {
  server = await serve();
  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: QUIET });
});
afterAll(() => browser?.close());

const soon = (read) => expect.poll(read, { timeout: 60_000 });

/** Fails its test on any error in the console, and on any request that is not for the page's own files. */
async function open(url = server.url, options = {}) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (sent) => new URL(sent.url()).origin !== server.url && faults.push(sent.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  await page.waitForSelector('#output[aria-busy=false]');
  return page;
}

async function copied(page, button) {
  await page.waitForSelector('#output[aria-busy=false]');
  await page.getByRole('button', { name: button }).click();
  await soon(() => page.textContent('#notice')).toMatch(/copied/i);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('draws as the library does, at the chosen width', async () => {
  const page = await open();
  await page.getByRole('textbox', { name: 'Mermaid' }).fill(FLOW);
  await page.getByLabel('Width').fill('14');
  await soon(() => page.textContent('#text')).toBe(render(FLOW, { width: 14 }));
  expect(await copied(page, 'Copy text')).toBe(render(FLOW, { width: 14 }));
});

test('an error leads to its line, and the last drawing stays', async () => {
  const page = await open();
  await page.fill('#source', BROKEN_FLOW);
  await page.getByRole('button', { name: /^Line 3:/ }).press('Enter');
  const caret = await page.evaluate(() => document.activeElement.selectionStart);
  expect(BROKEN_FLOW.slice(0, caret).split('\n')).toHaveLength(3);
  expect(await page.textContent('#gutter mark')).toBe('3');
  expect(await page.textContent('.stale #text')).toContain('New order');
});

test('the picture has a theme, and pans and zooms by mouse and keyboard', async () => {
  const page = await open();
  await page.fill('#source', FLOW);
  await page.getByRole('radio', { name: 'Text' }).press('ArrowRight');
  await page.getByLabel('Theme').selectOption('nord');
  expect(await copied(page, 'Copy SVG')).toBe(render(FLOW, { format: 'svg', theme: 'nord', width: 80 }));
  const box = () => page.locator('#picture').boundingBox();
  const fitted = await box();
  await page.mouse.move(fitted.x, fitted.y);
  await page.mouse.down();
  await page.mouse.move(fitted.x + 30, fitted.y);
  await page.mouse.up();
  await page.press('#viewport', 'ArrowLeft');
  expect((await box()).x).toBeCloseTo(fitted.x + 70, 0);
  await page.press('#viewport', '+');
  expect((await box()).width).toBeCloseTo(fitted.width * 1.25, 0);
  await page.press('#viewport', '0');
  expect(await box()).toEqual(fitted);
});

test('shows a repair as a diff, with markup as text, and shares it', async () => {
  const page = await open();
  await page.getByRole('radio', { name: 'Repair Markdown' }).check();
  await page.getByLabel('Fences').check();
  await page.fill('#source', `<b>&amp;</b>\n\n${RAGGED_BOX}`);
  await soon(() => page.locator('del, ins').allTextContents()).toEqual(['- │ Oven │', '+ │ Oven  │']);
  expect(await page.textContent('#text')).toContain('<b>&amp;</b>');

  const shared = await open(await copied(page, 'Copy link'));
  expect(await shared.getByLabel('Fences').isChecked()).toBe(true);
  expect(await copied(shared, 'Copy result')).toBe(`<b>&amp;</b>\n\n${SOUND_BOX}`);
});

test('repairs Mermaid, and lists a diagram that it cannot', async () => {
  const page = await open();
  await page.getByRole('radio', { name: 'Repair Markdown' }).check();
  await page.fill(
    '#source',
    '~~~mermaid\ngraph LR\na[Rye (dark)]\n~~~\n\n~~~mermaid\ngraph LR\na -->\n~~~\n',
  );
  await soon(() => page.locator('del, ins').allTextContents()).toEqual([
    '- a[Rye (dark)]',
    '+ a["Rye (dark)"]',
  ]);
  expect(await page.textContent('#summary')).toBe('1 error, 1 repair');
});

test('a damaged link says so, and a narrow screen needs no sideways scroll', async () => {
  const page = await open(`${server.url}/#source=abcd`, { viewport: { width: 320, height: 640 } });
  expect(await page.textContent('#notice')).toContain('damaged');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
