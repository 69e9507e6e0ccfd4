import { Decoder } from './decoder.js';

const POLL_MS = 150;

/** The running Tiller at the other end of a live view. The page asks and the run never waits for it. */
export class Remote {
  /** `{paused, ended, breakpoints, stoppedAt, length}`, as the server last gave it. */
  state = { breakpoints: [] };
  connected = true;
  error = '';
  token = new URLSearchParams(location.search).get('token');
  #view;

  constructor(view) {
    this.#view = view;
  }

  hasBreakpoint(node) {
    return this.state.breakpoints.includes(node.id);
  }

  toggleBreakpoint(node) {
    return this.send(this.hasBreakpoint(node) ? 'clear-breakpoint' : 'set-breakpoint', { node: node.id });
  }

  async send(command, fields = {}) {
    try {
      const answer = await fetch(command, {
        method: 'POST',
        headers: { 'Tiller-Token': this.token },
        body: new URLSearchParams(fields),
      });
      this.error = answer.ok ? '' : await answer.text();
    } catch {
      this.error = 'The run did not answer.';
    }
    this.#view.redraw('remote');
  }

  /** Keeps the page up to date until the run ends. Each request says where to go on, so a lost one loses nothing. */
  async follow() {
    const decoder = new Decoder(this.#view.run);
    let received = 0;
    while (!(this.state.ended && received === this.state.length)) {
      try {
        const state = await (await this.#get('state')).json();
        if (this.state.run !== undefined && state.run !== this.state.run) {
          break;
        }
        while (received < state.length) {
          const bytes = new Uint8Array(
            await (await this.#get(`recording?from=${received}&to=${state.length}`)).arrayBuffer(),
          );
          decoder.read(bytes);
          received += bytes.length;
          this.#view.redraw('data');
        }
        this.state = { breakpoints: [], ...state };
        this.connected = true;
      } catch {
        this.connected = false;
      }
      this.#view.redraw('remote');
      await new Promise((resolve) => {
        setTimeout(resolve, this.connected ? POLL_MS : 10 * POLL_MS);
      });
    }
  }

  async #get(address) {
    const answer = await fetch(address);
    if (!answer.ok) {
      throw new Error(await answer.text());
    }
    return answer;
  }
}
