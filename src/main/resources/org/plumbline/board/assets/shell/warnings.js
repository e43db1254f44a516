// All that makes a quiet screen less than trustworthy, in plain words.

import { session } from '../lib/api.js';
import { h, showWhenChanged } from '../lib/dom.js';
import { button } from '../lib/forms.js';
import { icon, priorityShape } from '../lib/icons.js';
import { askForNewPassword, askToUnlock } from './lock.js';
import { play, soundIsOff } from './sound.js';

const OUTAGES = {
  cut_off: ['Not monitoring', 'This screen has lost its connection to the board.'],
  kafka_down: ['Not monitoring', 'The board cannot reach the sensors’ data (Kafka).'],
  monitor_down: ['Not monitoring', 'The monitor job is not running.'],
  monitor_behind: ['Alarms are late', 'The monitor job is catching up on old data.'],
  board_behind: ['Alarms are late', 'The board is catching up on old data.'],
};

function outage(health) {
  const [headline, cause] = OUTAGES[health];
  return [priorityShape('technical'), h('p', h('strong', `${headline}. `), `${cause} Check on people in person.`)];
}

const notice = (kind, mark, text, action) => h(`div.notice.${kind}`, mark, h('p', text), action);

export function updateWarnings({ health, locked, paging_fails: pagingFails }) {
  showWhenChanged(document.getElementById('outage'), health, () => health !== 'ok' && outage(health));
  const silent = soundIsOff();
  const mayChoosePassword = session.by_link && !locked && session.account.role !== 'wall';
  showWhenChanged(document.getElementById('notices'), [silent, locked, pagingFails, mayChoosePassword], () => [
    silent && notice('warn.sound-off', icon('muted'), 'Sound is off: alarms on this screen are silent.',
      button('Turn sound on', () => play('medium'))),
    pagingFails && notice('warn', priorityShape('technical'), 'Alarms are not reaching a pager. Tell an admin.'),
    locked && notice('info', icon('lock'), 'Locked. Alarms still show and sound.', button('Unlock', askToUnlock, 'primary')),
    mayChoosePassword && notice('info', icon('lock'), 'You came by a one-time link. You will need a password to unlock.',
      button('Set a password', askForNewPassword)),
  ]);
}
