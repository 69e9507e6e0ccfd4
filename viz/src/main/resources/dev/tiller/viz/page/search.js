import { byId } from './dom.js';
import { searchWords } from './words.js';

/** The search box. A slash jumps to it. */
export function startSearch(onSearch) {
  const box = byId('search');
  box.oninput = () => onSearch(searchWords(box.value));
  document.addEventListener('keydown', (event) => {
    if (event.key === '/' && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      box.select();
    }
  });
}
