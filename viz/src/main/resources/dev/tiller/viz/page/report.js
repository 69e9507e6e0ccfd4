import { Decoder } from './decoder.js';
import { byId } from './dom.js';
import { openPage } from './page.js';
import { Run } from './run.js';
import { seconds } from './words.js';

function embeddedBytes() {
  const base64 = byId('recording').textContent.trim();
  const binary = atob(base64.slice(0, base64.length - (base64.length % 4)));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  return bytes;
}

async function readEmbedded(run) {
  const decoder = new Decoder(run);
  try {
    const reader = new Blob([embeddedBytes()]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      decoder.read(chunk.value);
    }
  } catch {
    run.notes.add('This report is incomplete. Make it again from its recording, with tiller report.');
    return;
  }
  decoder.finish();
  if (!run.ended) {
    run.notes.add(`The recording was cut short at ${seconds(run.end)}. All before that is shown.`);
  }
}

async function showReport() {
  const run = new Run();
  await readEmbedded(run);
  const view = openPage(run);
  // An address that ends in #t=720 opens at that time. Otherwise: the last tick, before closing halted the tree.
  const seekToAddress = () => {
    const asked = Number.parseFloat(new URLSearchParams(location.hash.slice(1)).get('t'));
    const last = run.ticks.at(-1);
    view.moveTo(Number.isNaN(asked) && last ? { order: last.order, time: last.lastTime } : run.cursorAt(asked || 0));
  };
  addEventListener('hashchange', seekToAddress);
  seekToAddress();
  view.redraw('data');
}

showReport();
