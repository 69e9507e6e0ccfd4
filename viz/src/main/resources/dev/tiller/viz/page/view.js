import { modeStretches } from './modes.js';

/**
 * What the reader is looking at. Panels change it through these methods, and each is then called once, on the next
 * frame, with what changed: `data`, `look`, `cursor`, `selection` or `search`.
 */
export class View {
  cursor = { time: 0, order: 0 };
  /** Holds a `node`, a `key` or `settings`, or nothing. */
  selection = {};
  search = [];
  modes = [];
  /** The charts' stretch of time, `{min, max}`; undefined for the whole run. */
  zoom;
  /** Whether the cursor keeps to the newest moment of a live run. */
  following = false;
  /** The controls of a live run, while they can be used. */
  remote;
  /** While a button is held down nothing is redrawn, since a click on a row that was replaced meanwhile is lost. */
  pressed = false;
  #panels = [];
  #changed;

  constructor(run) {
    this.run = run;
  }

  add(...panels) {
    this.#panels.push(...panels);
  }

  seek(time) {
    this.moveTo(this.run.cursorAt(time));
  }

  moveTo({ time, order }) {
    this.following = false;
    this.cursor = { time, order };
    this.redraw('cursor');
  }

  select(selection) {
    this.selection = selection;
    this.redraw('selection');
  }

  zoomTo(stretch) {
    this.zoom = stretch;
    this.redraw('look');
  }

  redraw(what) {
    if (!this.#changed) {
      this.#changed = {};
      requestAnimationFrame(() => this.#draw());
    }
    this.#changed[what] = true;
  }

  #draw() {
    if (this.pressed) {
      requestAnimationFrame(() => this.#draw());
      return;
    }
    const changed = this.#changed;
    this.#changed = undefined;
    if (this.following) {
      this.cursor = this.run.cursorAt(Infinity);
    }
    if (changed.data) {
      this.modes = modeStretches(this.run);
    }
    this.#panels.forEach((update) => update(changed));
  }
}
