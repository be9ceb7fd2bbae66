import type { Answer } from './answer.js';
import { byId, fill } from './dom.js';
import { source } from './editor.js';
import { diffNodes } from './text-view.js';

const button = byId('apply');

/** The repair on show. The button leads from either text to the other. */
let offer: { before: string; after: string } | undefined;

const isApplied = (): boolean => source.value === offer?.after;

/** Until the answer comes, the offer may be for an older text. */
export function suspendOffer(): void {
  button.ariaDisabled = 'true';
}

/** A repair that was applied stays on show, to be undone, until the text is edited. */
export function showOffer({ repaired, diff }: Answer): void {
  if (repaired !== undefined) {
    offer = { before: source.value, after: repaired };
    // The diff of a document is the page's output already.
    fill(byId('changes'), byId('changes').hidden ? [] : diffNodes(diff));
  } else if (!isApplied()) offer = undefined;
  byId('offer').hidden = !offer;
  byId('offer-name').textContent = isApplied() ? 'Repaired' : 'ascfix can repair this';
  button.textContent = isApplied() ? 'Undo repair' : 'Apply repair';
  button.ariaDisabled = 'false';
}

export function onRepair(replace: (text: string, message: string) => void): void {
  button.addEventListener('click', () => {
    if (!offer || button.ariaDisabled === 'true') return;
    if (isApplied()) replace(offer.before, 'Repair undone');
    else replace(offer.after, 'Repair applied');
  });
}
