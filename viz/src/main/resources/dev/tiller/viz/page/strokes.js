import { element } from './dom.js';

// Each line differs from the others by its dashes as well as its colour. The colours hold up on white and on black.
const STROKES = [
  { colour: '#2b83d6', dash: [] },
  { colour: '#e07b1a', dash: [7, 3] },
  { colour: '#d9366f', dash: [3, 2] },
  { colour: '#18a07a', dash: [9, 2, 2, 2] },
  { colour: '#9670d8', dash: [4, 4] },
  { colour: '#b39a14', dash: [12, 3] },
  { colour: '#8793a3', dash: [2, 5] },
  { colour: '#2aa9bd', dash: [6, 2, 2, 2, 2, 2] },
  { colour: '#b5703f', dash: [4, 2] },
  { colour: '#cf62c4', dash: [10, 5] },
];

export function strokeNumber(number) {
  return STROKES[number % STROKES.length];
}

export function useStroke(pen, stroke, width) {
  pen.strokeStyle = stroke.colour;
  pen.lineWidth = width;
  pen.setLineDash(stroke.dash);
}

/** A sample of a line, for a legend. */
export function swatch(stroke) {
  const canvas = element('canvas', { className: 'swatch', width: 52, height: 20 });
  const pen = canvas.getContext('2d');
  pen.scale(2, 2);
  useStroke(pen, stroke, 4);
  pen.moveTo(0, 5);
  pen.lineTo(26, 5);
  pen.stroke();
  return canvas;
}
