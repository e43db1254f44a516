// Alarm sounds, made in the browser. They differ in rhythm as well as pitch.

import { isPatient } from '../lib/api.js';

// Most urgent first. Each beat is [seconds from the start, hertz].
const TUNES = {
  high: { everyMs: 5000, beats: [[0, 880], [0.2, 880], [0.4, 880], [0.8, 1047], [1, 1047]] },
  medium: { everyMs: 15_000, beats: [[0, 587], [0.35, 587], [0.7, 587]] },
  technical: { everyMs: 30_000, beats: [[0, 440], [0.5, 330]] },
};

const audio = new AudioContext();
let playing;
let playedAt = 0;

// A browser plays nothing until someone has touched the page.
for (const type of ['click', 'keydown']) addEventListener(type, () => audio.resume());

export const soundIsOff = () => !isPatient() && audio.state !== 'running';

export function play(tune) {
  for (const [offset, frequency] of TUNES[tune].beats) {
    const start = audio.currentTime + offset;
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
    const volume = new GainNode(audio, { gain: 0 });
    volume.gain.setValueAtTime(0, start).linearRampToValueAtTime(0.8, start + 0.02);
    volume.gain.setValueAtTime(0.8, start + 0.12).linearRampToValueAtTime(0, start + 0.17);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + 0.2);
  }
}

/** Sounds the most urgent alarm, or else an outage: that must not pass for a quiet night. */
export function updateSound(screen) {
  if (isPatient() || soundIsOff()) return;
  const wanted = new Set(screen.alarms.filter((alarm) => alarm.sounds).map((alarm) => alarm.priority));
  if (screen.health !== 'ok') wanted.add('technical');
  const tune = Object.keys(TUNES).find((name) => wanted.has(name));
  if (tune && (tune !== playing || performance.now() - playedAt >= TUNES[tune].everyMs)) {
    play(tune);
    playedAt = performance.now();
  }
  playing = tune;
}
