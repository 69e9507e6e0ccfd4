import { byId, setText } from './dom.js';
import { operatorPanel } from './operator-panel.js';
import { openPage } from './page.js';
import { Remote } from './remote.js';
import { Run } from './run.js';

function stateWords({ state, connected, token }, run) {
  if (state.ended) {
    return '■ The run has ended';
  }
  if (!connected) {
    return '✕ No answer from the run';
  }
  const node = run.trees.at(-1)?.nodes[state.stoppedAt];
  const words = state.paused ? `❚❚ Paused${node ? ` at “${node.name}”` : ''}` : '● Live';
  return token ? words : `${words} (watching only: open the printed address to steer)`;
}

function controlsPanel(view, remote) {
  const [pause, step] = ['pause', 'step'].map(byId);
  const command = (name) => {
    view.following = true;
    remote.send(name);
  };
  pause.onclick = () => command(remote.state.paused ? 'resume' : 'pause');
  step.onclick = () => command('step');
  byId('live').hidden = false;
  return () => {
    const usable = remote.token && remote.connected && !remote.state.ended;
    view.remote = usable ? remote : undefined;
    pause.disabled = !usable;
    step.disabled = !usable;
    setText(pause, remote.state.paused ? 'Resume' : 'Pause');
    setText(byId('live-state'), stateWords(remote, view.run));
    setText(byId('live-error'), remote.error);
  };
}

function showLiveView() {
  const view = openPage(Object.assign(new Run(), { live: true }));
  const remote = new Remote(view);
  view.following = true;
  view.add(controlsPanel(view, remote), operatorPanel(view, remote));
  remote.follow();
}

showLiveView();
