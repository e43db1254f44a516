// Joins the feed to the parts of the screen, and opens the page that the address names.

import { accountsPage } from './admin/accounts.js';
import { auditPage } from './admin/audit.js';
import { devicesPage } from './admin/devices.js';
import { webhooksPage } from './admin/webhooks.js';
import { isPatient, loadSession, session } from './lib/api.js';
import { h, show } from './lib/dom.js';
import { closeDialogs } from './lib/forms.js';
import { applyTheme } from './lib/theme.js';
import { personPage } from './person/page.js';
import { alarmList } from './shell/alarms.js';
import { chosenWard, topBar } from './shell/bar.js';
import { follow } from './shell/feed.js';
import { watchForActivity } from './shell/lock.js';
import { updateSound } from './shell/sound.js';
import { updateWarnings } from './shell/warnings.js';
import { alarmLogPage } from './ward/log.js';
import { wardPage } from './ward/page.js';

const PAGES = {
  alarms: alarmLogPage,
  devices: devicesPage,
  accounts: accountsPage,
  webhooks: webhooksPage,
  audit: auditPage,
};

while (!session.account) {
  await loadSession().catch(() => new Promise((retry) => setTimeout(retry, 2000)));
}

const onWall = session.account.role === 'wall';
document.documentElement.classList.toggle('wall', onWall);
applyTheme(onWall);
watchForActivity();

const updateBar = topBar(document.getElementById('bar'), navigate);
const updateAlarms = alarmList(document.getElementById('alarms'));
let page;

/** A page is `{element, isWard?, subject?, update?(screen), close?()}`. */
function openPage() {
  const [, name, id] = location.hash.split('/');
  if (session.locked || onWall) return wardPage();
  if (isPatient()) return personPage(session.account.subject);
  if (name === 'person' && id) return personPage(decodeURIComponent(id));
  return Object.hasOwn(PAGES, name) ? PAGES[name]() : wardPage();
}

function navigate() {
  closeDialogs();
  page?.close?.();
  try {
    page = openPage();
  } catch (error) {
    // A mistyped address must not take the alarms down with it.
    page = { element: h('p.problem', `This page cannot be shown: ${error.message}`) };
  }
  show(document.getElementById('page'), page.element);
  scrollTo(0, 0);
  follow({ ward: chosenWard(), subject: page.subject ?? '' }, render);
}

function render(screen) {
  if (screen.locked !== session.locked) {
    session.locked = screen.locked;
    navigate();
  }
  updateAlarms(screen, page);
  updateSound(screen);
  updateWarnings(screen);
  updateBar(screen);
  page.update?.(screen);
}

addEventListener('hashchange', navigate);
navigate();
