import { byId } from './dom.js';

const STEP = 1.25;
const PAN = 40;
const MARGIN = 16;
const SCALES = { least: 0.01, fitted: 1.5, most: 16 };

const viewport = byId('viewport');
const picture = byId<HTMLImageElement>('picture');
const pointers = new Map<number, PointerEvent>();

let view = { x: 0, y: 0, scale: 1 };
/** Until the user moves the picture, it is fitted again after each change. */
let isFitted = true;

function place(next: typeof view): void {
  view = next;
  picture.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
}

export function fitPicture(): void {
  isFitted = true;
  const { naturalWidth: width, naturalHeight: height } = picture;
  const { clientWidth, clientHeight } = viewport;
  if (width === 0 || clientWidth === 0) return;
  const scale = Math.min(
    (clientWidth - 2 * MARGIN) / width,
    (clientHeight - 2 * MARGIN) / height,
    SCALES.fitted,
  );
  place({ x: (clientWidth - width * scale) / 2, y: (clientHeight - height * scale) / 2, scale });
}

function pan(right: number, down: number): void {
  isFitted = false;
  place({ ...view, x: view.x + right, y: view.y + down });
}

/** Keeps still the point under the pointer, or else the middle. */
function zoom(factor: number, pointer?: MouseEvent): void {
  isFitted = false;
  const { left, top, width, height } = viewport.getBoundingClientRect();
  const [x, y] = pointer ? [pointer.clientX - left, pointer.clientY - top] : [width / 2, height / 2];
  const scale = Math.min(Math.max(view.scale * factor, SCALES.least), SCALES.most);
  const ratio = scale / view.scale;
  place({ x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio, scale });
}

const apart = (a: MouseEvent, b: MouseEvent): number =>
  Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);

/** One pointer drags; two pinch. */
function drag(event: PointerEvent): void {
  const last = pointers.get(event.pointerId);
  if (!last) return;
  const other = [...pointers.values()].find(({ pointerId }) => pointerId !== event.pointerId);
  if (other) zoom(apart(event, other) / apart(last, other), other);
  else pan(event.clientX - last.clientX, event.clientY - last.clientY);
  pointers.set(event.pointerId, event);
}

const KEYS = new Map([
  ['ArrowLeft', () => pan(PAN, 0)],
  ['ArrowRight', () => pan(-PAN, 0)],
  ['ArrowUp', () => pan(0, PAN)],
  ['ArrowDown', () => pan(0, -PAN)],
  ['+', () => zoom(STEP)],
  ['=', () => zoom(STEP)],
  ['-', () => zoom(1 / STEP)],
  ['0', fitPicture],
]);

viewport.addEventListener('keydown', (event) => {
  const action = KEYS.get(event.key);
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
viewport.addEventListener('wheel', (event) => {
  event.preventDefault();
  zoom(STEP ** (-event.deltaY / 100), event);
});
viewport.addEventListener('pointerdown', (event) => {
  if (event.button !== 0) return;
  viewport.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
});
viewport.addEventListener('pointermove', drag);
viewport.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
byId('zoom-in').addEventListener('click', () => zoom(STEP));
byId('zoom-out').addEventListener('click', () => zoom(1 / STEP));
byId('zoom-fit').addEventListener('click', fitPicture);
picture.addEventListener('load', () => isFitted && fitPicture());
new ResizeObserver(() => isFitted && fitPicture()).observe(viewport);

/** As an image, an SVG can neither run script nor fetch. */
export function showPicture(svg: string): void {
  URL.revokeObjectURL(picture.src);
  picture.hidden = svg === '';
  if (svg !== '') picture.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
}
