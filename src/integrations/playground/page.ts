/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import { pack, unpack } from '../http/packing.js';
import type { Answer } from './answer.js';
import { byId, fill } from './dom.js';
import { download } from './download.js';
import { numberLines, showDiagnostics, source } from './editor.js';
import { ask } from './engine.js';
import { FIRST_TEXTS } from './examples.js';
import { keep, picked, picker, showInPicker } from './picker.js';
import { fitPicture, showPicture } from './picture-view.js';
import { onRepair, showOffer, suspendOffer } from './repair-offer.js';
import {
  applySettings,
  currentTool,
  currentView,
  form,
  questionAbout,
  readSettings,
  turnOn,
} from './settings.js';
import { diffNodes, inCells } from './text-view.js';

const COPY_LABELS = new Map([
  ['text', 'Copy text'],
  ['svg', 'Copy SVG'],
]);

const copyButton = byId<HTMLButtonElement>('copy');
const outputButtons = [copyButton, byId<HTMLButtonElement>('save-svg'), byId<HTMLButtonElement>('save-png')];
/** Each tool keeps its own text. */
const texts = { ...FIRST_TEXTS };
let shownView = '';
let lastOutput = '';

function notify(message: string): void {
  byId('notice').textContent = message;
}

/** After an error the last good output stays, dimmed. */
function show(answer: Answer): void {
  const { output, repaired, diff, diagnostics } = answer;
  showDiagnostics(diagnostics, currentTool() === 'draw' && repaired !== undefined);
  showOffer(answer);
  byId('blank').hidden = output !== undefined || lastOutput !== '';
  byId('output').classList.toggle('stale', output === undefined);
  byId('output').ariaBusy = 'false';
  for (const button of outputButtons) button.disabled = !output;
  if (output === undefined) return;
  lastOutput = output;
  if (shownView === 'svg') showPicture(output);
  else fill(byId('text'), shownView === 'diff' ? diffNodes(diff) : inCells(output));
}

function switchTo(view: string): void {
  shownView = view;
  for (const part of form.querySelectorAll<HTMLElement>('[data-for]'))
    part.hidden = !part.dataset.for?.split(' ').includes(view);
  byId('source-name').textContent = currentTool() === 'draw' ? 'Mermaid' : 'Markdown';
  copyButton.textContent = COPY_LABELS.get(view) ?? 'Copy result';
  clearOutput();
}

function clearOutput(): void {
  for (const button of outputButtons) button.disabled = true;
  lastOutput = '';
  fill(byId('text'), []);
  showPicture('');
}

function update(): void {
  const text = texts[currentTool()];
  if (source.value !== text) source.value = text;
  if (currentView() !== shownView) switchTo(currentView());
  numberLines();
  byId('output').ariaBusy = 'true';
  showInPicker(currentTool(), text);
  suspendOffer();
  ask(questionAbout(source.value), show);
}

/** Puts another text in the current tool. What was typed there is kept. */
function load(text: string): void {
  notify(text === texts[currentTool()] ? '' : keep(currentTool(), texts[currentTool()]));
  texts[currentTool()] = text;
  clearOutput();
  fitPicture();
}

function loadPicked(): void {
  const { tool, text, needs } = picked();
  turnOn(`value=${tool}`);
  if (needs) turnOn(`name=${needs}`);
  load(text);
}

async function save(extension: 'svg' | 'png'): Promise<void> {
  try {
    notify(`Downloaded ${await download(source.value, extension)}`);
  } catch (error) {
    notify(`No download. ${(error as Error).message}`);
  }
}

async function copy(text: string, done: string, refused: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    notify(refused);
  }
}

/** All of it goes after the `#`, which browsers send to no server. */
async function share(): Promise<void> {
  const settings = readSettings();
  settings.set('source', await pack(source.value));
  history.replaceState(null, '', `#${settings}`);
  await copy(location.href, 'Link copied', 'The link is in the address bar');
}

async function openLink(): Promise<void> {
  const settings = new URLSearchParams(location.hash.slice(1));
  const packed = settings.get('source');
  try {
    if (packed !== null) {
      const text = await unpack(packed);
      applySettings(settings);
      load(text);
    }
  } catch (error) {
    notify((error as Error).message);
  }
  update();
}

form.addEventListener('input', ({ target }) => {
  if (target === source) texts[currentTool()] = source.value;
  if (target === picker) loadPicked();
  else notify('');
  update();
});
onRepair((text, message) => {
  texts[currentTool()] = text;
  notify(message);
  update();
});
form.addEventListener('submit', (event) => event.preventDefault());
copyButton.addEventListener('click', () => void copy(lastOutput, 'Copied', 'The browser refused to copy'));
byId('save-svg').addEventListener('click', () => void save('svg'));
byId('save-png').addEventListener('click', () => void save('png'));
byId('share').addEventListener('click', () => void share());
window.addEventListener('hashchange', () => void openLink());
void openLink();
