import { byId, setText } from './dom.js';
import { countUpTo } from './history.js';
import { counted, seconds } from './words.js';

/** The slider, the clock and the buttons that move the cursor. */
export function timePanel(view) {
  const { run } = view;
  const [slider, clock, play, follow] = ['slider', 'clock', 'play', 'follow'].map(byId);
  let playing;

  function advance(before) {
    playing = requestAnimationFrame((now) => {
      view.seek(view.cursor.time + (Math.max(0, now - before) / 1000) * Number(byId('rate').value));
      playing = undefined;
      if (view.cursor.time < run.end) {
        advance(now);
      }
    });
  }

  function jump(turn) {
    if (turn) {
      view.moveTo(turn);
    }
  }

  play.onclick = () => {
    if (playing) {
      cancelAnimationFrame(playing);
      playing = undefined;
    } else {
      view.seek(view.cursor.time < run.end ? view.cursor.time : 0);
      advance(performance.now());
    }
    view.redraw('cursor');
  };
  follow.onclick = () => {
    view.following = !view.following;
    view.redraw('cursor');
  };
  byId('next').onclick = () => jump(run.turns[countUpTo(run.turns, 'order', view.cursor.order)]);
  byId('previous').onclick = () => jump(run.turns[countUpTo(run.turns, 'order', view.cursor.order - 1) - 1]);
  slider.oninput = () => view.seek(slider.valueAsNumber);
  clock.onchange = () => {
    const typed = Number(clock.value.replace(',', '.'));
    view.seek(Number.isNaN(typed) ? view.cursor.time : typed);
    clock.blur();
  };

  return () => {
    slider.max = run.end;
    slider.value = view.cursor.time;
    if (document.activeElement !== clock) {
      clock.value = seconds(playing ? Math.floor(view.cursor.time * 10) / 10 : view.cursor.time).slice(0, -2);
    }
    follow.hidden = !run.live;
    follow.ariaPressed = view.following;
    setText(play, playing ? 'Stop' : 'Play');
    setText(byId('tick'), `tick ${run.tickNumberAt(view.cursor)}`);
    setText(byId('title'), run.name);
    setText(
      byId('summary'),
      [
        seconds(Number(run.end.toFixed(1))),
        counted(run.tickCount, 'tick'),
        counted(run.nodesAt(view.cursor).length, 'node'),
        counted(run.keys.size, 'key'),
      ].join(' · '),
    );
    byId('notes').hidden = run.notes.size === 0;
    setText(byId('notes'), [...run.notes].join('\n'));
  };
}
