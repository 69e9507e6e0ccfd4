import { byId, element, link, penFor, reveal, setText, span, themeColour } from './dom.js';
import { countUpTo } from './history.js';
import { modeChanges } from './modes.js';
import { swatch, useStroke } from './strokes.js';
import { seconds } from './words.js';

const MOST_ROWS = 400;

/** The modes three ways: a band over the slider, a list with reasons, and the mode at the cursor. */
export function modePanel(view) {
  const list = byId('modes');
  const band = byId('band');
  const [name, reason] = [element('b'), span('faint')];
  byId('mode-now').append(name, reason);
  band.onclick = (event) => view.seek((event.offsetX / band.clientWidth) * view.run.end);
  let changes = [];
  let listed = '';
  let current;

  function drawBand() {
    const { pen, width, height } = penFor(band);
    const scale = width / (view.run.end || 1);
    const ink = themeColour('--text');
    for (const mode of view.modes) {
      const left = mode.time * scale;
      const length = Math.max(1, (mode.end - mode.time) * scale);
      pen.fillStyle = `${mode.stroke.colour}48`;
      pen.fillRect(left, 0, length, height);
      useStroke(pen, mode.stroke, 3);
      pen.beginPath();
      pen.moveTo(left, height - 1.5);
      pen.lineTo(left + length, height - 1.5);
      pen.stroke();
      if (pen.measureText(mode.name).width + 8 < length) {
        pen.fillStyle = ink;
        pen.fillText(mode.name, left + 4, 13);
      }
    }
  }

  function row(mode) {
    return element(
      'div',
      { className: 'mode', onclick: () => view.seek(mode.time) },
      span('when', seconds(mode.time)),
      link('', null, swatch(mode.stroke), element('b', {}, mode.name)),
      span('reason', mode.reason),
    );
  }

  function markCurrent() {
    const index = countUpTo(changes, 'order', view.cursor.order) - 1;
    // A mission that flaps has thousands of changes: list those around the cursor.
    const first = Math.max(0, Math.floor(index / (MOST_ROWS / 2)) - 1) * (MOST_ROWS / 2);
    const wanted = `${first} ${changes.length}`;
    if (wanted !== listed) {
      listed = wanted;
      list.replaceChildren(...changes.slice(first, first + MOST_ROWS + 1).map(row));
    }
    const now = list.children[index - first];
    if (now !== current) {
      current?.classList.remove('current');
      current = now;
      if (now) {
        now.classList.add('current');
        reveal(list, now);
      }
    }
    setText(name, changes[index]?.name ?? '');
    setText(reason, changes[index]?.reason ?? '');
  }

  return (changed) => {
    band.hidden = view.modes.length === 0;
    if (!band.hidden) {
      if (changed.data || changed.look) {
        changes = modeChanges(view.run, view.modes);
        drawBand();
      }
      markCurrent();
    }
  };
}
