import { byId, penFor, themeColour } from './dom.js';
import { latestByTime } from './history.js';
import { strokeNumber, useStroke } from './strokes.js';

// A sphere is good to half a percent, which is enough for a sketch and its scale bar.
const METRES_PER_DEGREE = 111195;
const MARGIN = 20;

/** The solutions, in metres east and north of the first. */
function trackPoints(run) {
  const historyOf = (name) => run.keys.get(`/nav/solution/${name}`)?.history ?? [];
  const [latitudes, longitudes] = [historyOf('latitude_deg'), historyOf('longitude_deg')];
  const times = [...new Set([...latitudes, ...longitudes].map((event) => event.time))].sort((a, b) => a - b);
  const fixes = times
    .map((time) => ({
      time,
      latitude: latestByTime(latitudes, time)?.value,
      longitude: latestByTime(longitudes, time)?.value,
    }))
    .filter((fix) => Number.isFinite(fix.latitude) && Number.isFinite(fix.longitude));
  const [origin] = fixes;
  return fixes.map(({ time, latitude, longitude }) => ({
    time,
    north: (latitude - origin.latitude) * METRES_PER_DEGREE,
    east:
      (((longitude - origin.longitude + 540) % 360) - 180) *
      METRES_PER_DEGREE *
      Math.cos((origin.latitude * Math.PI) / 180),
  }));
}

function fitted(points, width, height) {
  const extent = (field) =>
    points.reduce(([least, most], point) => [Math.min(least, point[field]), Math.max(most, point[field])], [0, 0]);
  const [[west, east], [south, north]] = [extent('east'), extent('north')];
  const scale = Math.min(
    (width - 2 * MARGIN) / Math.max(east - west, 20),
    (height - 2 * MARGIN) / Math.max(north - south, 20),
  );
  return { east: (west + east) / 2, north: (south + north) / 2, scale };
}

function drawScaleBar(pen, scale, height) {
  const most = 70 / scale;
  const decade = 10 ** Math.floor(Math.log10(most));
  const metres = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
  pen.fillStyle = themeColour('--faint');
  pen.fillRect(10, height - 9, metres * scale, 2);
  pen.fillText(metres >= 1000 ? `${metres / 1000} km` : `${Number(metres.toPrecision(1))} m`, 10, height - 14);
}

/** The track, in the line of each mode, with the position and its uncertainty at the cursor. */
export function trackPanel(view) {
  const [canvas, marker] = [byId('track'), byId('track-marker')];
  let points = [];
  let frame;
  let zoomed = false;
  const place = (point) => [
    canvas.clientWidth / 2 + (point.east - frame.east) * frame.scale,
    canvas.clientHeight / 2 - (point.north - frame.north) * frame.scale,
  ];

  function drawTrack() {
    const { pen, width, height } = penFor(canvas);
    frame = zoomed ? frame : fitted(points, width, height);
    const legs = [];
    points.forEach((point) => {
      const stroke = latestByTime(view.modes, point.time)?.stroke ?? strokeNumber(0);
      const [x, y] = place(point);
      legs.at(-1)?.path.lineTo(x, y);
      if (legs.at(-1)?.stroke !== stroke) {
        legs.push({ stroke, path: new Path2D() });
        legs.at(-1).path.moveTo(x, y);
      }
    });
    pen.lineJoin = 'round';
    // The unusual modes go on top, where a second pass along the same road cannot hide them.
    for (const { stroke, path } of legs.sort((a, b) => a.stroke.dash.length - b.stroke.dash.length)) {
      const thickness = stroke.dash.length > 0 ? 4 : 2;
      useStroke(pen, { colour: themeColour('--panel'), dash: [] }, thickness + 1);
      pen.stroke(path);
      useStroke(pen, stroke, thickness);
      pen.stroke(path);
    }
    drawScaleBar(pen, frame.scale, height);
    if (points.length === 0) {
      pen.fillText('No position yet', 10, 20);
    }
  }

  function drawMarker() {
    const { pen } = penFor(marker);
    const point = latestByTime(points, view.cursor.time);
    if (!point) {
      return;
    }
    const sigma = latestByTime(view.run.keys.get('/nav/solution/horizontal_sigma_m')?.history ?? [], point.time)?.value;
    const ink = themeColour('--text');
    for (const [radius, fill] of [
      [sigma * frame.scale, `${ink}22`],
      [6, themeColour('--panel')],
      [4, ink],
    ]) {
      pen.beginPath();
      pen.arc(...place(point), radius > 0 ? radius : 0, 0, 2 * Math.PI);
      pen.fillStyle = fill;
      pen.fill();
    }
  }

  marker.onclick = (event) => {
    const distance = (point) => Math.hypot(place(point)[0] - event.offsetX, place(point)[1] - event.offsetY);
    if (points.length > 0) {
      view.seek(points.reduce((best, point) => (distance(point) < distance(best) ? point : best)).time);
    }
  };
  marker.onwheel = (event) => {
    event.preventDefault();
    const scale = Math.min(100, Math.max(1e-5, frame.scale * Math.exp(-event.deltaY / 400)));
    const shift = 1 / frame.scale - 1 / scale;
    frame = {
      east: frame.east + (event.offsetX - canvas.clientWidth / 2) * shift,
      north: frame.north - (event.offsetY - canvas.clientHeight / 2) * shift,
      scale,
    };
    zoomed = true;
    view.redraw('look');
  };
  marker.ondblclick = () => {
    zoomed = false;
    view.redraw('look');
  };

  return (changed) => {
    if (changed.data) {
      points = trackPoints(view.run);
    }
    if (!canvas.offsetParent) {
      return;
    }
    if (changed.data || changed.look || !frame) {
      drawTrack();
    }
    drawMarker();
  };
}
