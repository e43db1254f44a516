// The live stabilogram, with the figures of the latest window.

import { card, figures, h, setText, show } from '../lib/dom.js';
import { number } from '../lib/words.js';
import { centred, reachFor, stabilogram } from './stabilogram.js';

const WINDOW_SECONDS = 5;

const AXES_CAVEATS = {
  forward_assumed: 'Forward is assumed, so directions may be swapped.',
  corrected: 'The sensor is worn another way up than registered; that is corrected.',
  up_unknown: 'Which way is up is not known yet.',
};

function caption(tile, detail) {
  if (tile.feed === 'not_current') {
    return 'Data is coming, but not with the present time. The sensor’s clock may be wrong, or it is sending old data. Alarms may be late or show the wrong time.';
  }
  if (!detail) return 'No live signal.';
  if (!tile.sway_class) return 'Sway is not assessed now. It needs a few seconds of standing in one place.';
  const source = detail.source === 'imu_estimate' ? ', estimated from tilt' : '';
  return `The last ${WINDOW_SECONDS} s${source}, with the 95% ellipse. ${AXES_CAVEATS[detail.axes] ?? ''}`;
}

function displacement(seconds, detail) {
  const cm = (lever, degrees) => lever * Math.tan(degrees * Math.PI / 180);
  return seconds.flatMap((second) =>
    second.ap_deg.map((ap, i) => [cm(detail.ml_lever_cm, second.ml_deg[i]), cm(detail.ap_lever_cm, ap)]));
}

export function swayCard() {
  const body = h('div.sway');
  const note = h('p.muted.small');
  const update = ({ person: { tile, seconds, detail } }) => {
    const assessed = detail && tile.sway_class ? seconds : [];
    const recent = displacement(assessed.slice(-WINDOW_SECONDS), detail);
    const trail = centred(displacement(assessed.slice(-2 * WINDOW_SECONDS), detail), recent);
    const points = centred(recent);
    const sway = detail?.sway ?? {};
    show(body, stabilogram(points, Math.max(1, reachFor(points)), trail), figures([
      ['Ellipse', number(sway.ellipse_area_cm2), 'cm²'],
      ['Velocity', number(sway.mean_velocity_cms), 'cm/s'],
      ['RMS', number(sway.rms_cm), 'cm'],
    ]));
    setText(note, caption(tile, detail));
  };
  return { element: card('Sway', null, body, note), update };
}
