import { byId, setText } from './dom.js';
import { startSearch } from './search.js';
import { startTheme } from './theme.js';
import { counted, matches } from './words.js';

// In the drawing a node's id is n7, a table of keys is keys2, and the edge from that node to key 3 there is n7_k3_keys2.
const drawing = byId('drawing');
const svg = drawing.querySelector('svg');
const shapes = [...svg.querySelectorAll('.node, .edge')];
const entries = [...byId('index').querySelectorAll('button')];

/** Fades all but the given shapes, and brings the first into view. */
function pickOut(picked) {
  const ids = new Set(picked.flatMap((shape) => [shape.id, ...shape.id.split('_')]));
  shapes.forEach((shape) => shape.classList.toggle('chosen', ids.has(shape.id)));
  entries.forEach((entry) => entry.classList.toggle('chosen', ids.has(entry.value)));
  drawing.classList.toggle('choosing', picked.length > 0);
  picked[0]?.scrollIntoView({ block: 'center', inline: 'center' });
}

function choose(handle) {
  pickOut(shapes.filter((shape) => shape.id.split('_').includes(handle)));
}

function setWidth(pixels) {
  svg.style.width = `${pixels}px`;
}

function wordsOf(shape) {
  return [...shape.querySelectorAll('text')]
    .map((text) => text.textContent)
    .join(' ')
    .replaceAll('\u00a0', ' ');
}

svg.querySelectorAll('title').forEach((title) => title.remove());
entries.forEach((entry) => {
  entry.onclick = () => choose(entry.value);
});
drawing.onclick = (event) => choose(event.target.closest('.node')?.id);
byId('smaller').onclick = () => setWidth(svg.clientWidth / 1.25);
byId('larger').onclick = () => setWidth(svg.clientWidth * 1.25);
byId('fit').onclick = () => setWidth(drawing.clientWidth);
startSearch((words) => {
  const found = shapes.filter((shape) => words.length > 0 && matches(words, wordsOf(shape)));
  setText(byId('found'), words.length > 0 ? `found in ${counted(found.length, 'place')}` : '');
  pickOut(found);
});
startTheme(() => {});
setText(byId('title'), byId('index').dataset.name);
document.title = `${byId('index').dataset.name} · Tiller`;
setWidth(Math.min(svg.clientWidth, Math.max(drawing.clientWidth, 0.7 * svg.clientWidth)));
byId('n0').scrollIntoView({ block: 'center' });
document.body.dataset.ready = '';
