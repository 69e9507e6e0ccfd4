// Elements are built, never parsed from strings, so users' text stays text.

export const CANVAS_FONT = "11px -apple-system, 'Segoe UI', Roboto, Arial, sans-serif";

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function span(className, ...children) {
  return element('span', { className }, ...children);
}

/** A button that looks like its text: whatever can be clicked can also be reached by keyboard. */
export function link(className, onclick, ...children) {
  return element('button', { type: 'button', className: `link ${className}`, onclick }, ...children);
}

export function byId(id) {
  return document.getElementById(id);
}

/** Leaves an unchanged element alone, which keeps a large tree quick and the user's selection in place. */
export function setText(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** Scrolls the panel that holds the target, and never the page. */
export function reveal(panel, target) {
  const outer = panel.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    panel.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}

export function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Sizes a canvas to its place on the screen, and returns a cleared pen that draws in CSS pixels. */
export function penFor(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = CANVAS_FONT;
  return { pen, width, height };
}
