import { byId } from './dom.js';

/** Follows the system's light or dark setting until the user presses the button. */
export function startTheme(onChange) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const root = document.documentElement;
  const apply = (dark) => {
    root.dataset.theme = dark ? 'dark' : 'light';
    byId('theme').textContent = dark ? 'Light' : 'Dark';
    onChange();
  };
  system.addEventListener('change', () => apply(system.matches));
  byId('theme').onclick = () => apply(root.dataset.theme !== 'dark');
  apply(system.matches);
}
