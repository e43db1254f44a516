// Times. Ages are reckoned on the board's clock, since a tablet's may be wrong.

let aheadMs = 0;

export function setBoardTime(nowMs) {
  aheadMs = nowMs - Date.now();
}

export const now = () => Date.now() + aheadMs;

const formatter = (options) => new Intl.DateTimeFormat(undefined, { hourCycle: 'h23', ...options }).format;

export const clock = formatter({ hour: '2-digit', minute: '2-digit' });
export const clockWithSeconds = formatter({ hour: '2-digit', minute: '2-digit', second: '2-digit' });
export const day = formatter({ day: 'numeric', month: 'short' });
export const dayAndTime = (ms) => `${day(ms)}, ${clock(ms)}`;

export function duration(ms) {
  const seconds = Math.max(0, Math.round(ms / 1000));
  if (seconds < 90) return `${seconds} s`;
  if (seconds < 90 * 60) return `${Math.round(seconds / 60)} min`;
  if (seconds < 48 * 3600) return `${Math.round(seconds / 3600)} h`;
  return `${Math.round(seconds / 86400)} days`;
}
