-- Times are epoch milliseconds. Tokens are stored as SHA-256 digests, passwords as Argon2id hashes.

CREATE TABLE account (
  id            TEXT PRIMARY KEY,
  username      TEXT NOT NULL UNIQUE COLLATE NOCASE,
  name          TEXT NOT NULL,
  role          TEXT NOT NULL,
  subject       TEXT NOT NULL,
  password_hash TEXT NOT NULL,
  enabled       INTEGER NOT NULL
);

CREATE TABLE session (
  token_sha256 TEXT PRIMARY KEY,
  account_id   TEXT NOT NULL REFERENCES account (id),
  csrf_token   TEXT NOT NULL,
  by_link      INTEGER NOT NULL,
  active_ms    INTEGER NOT NULL,
  seen_ms      INTEGER NOT NULL
);

CREATE TABLE login_link (
  token_sha256 TEXT PRIMARY KEY,
  account_id   TEXT NOT NULL REFERENCES account (id),
  expires_ms   INTEGER NOT NULL
);

CREATE TABLE audit (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  time_ms INTEGER NOT NULL,
  actor   TEXT NOT NULL,
  action  TEXT NOT NULL,
  subject TEXT NOT NULL,
  detail  TEXT NOT NULL
);

CREATE TABLE name (
  subject TEXT PRIMARY KEY,
  name    TEXT NOT NULL
);

CREATE TABLE note (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  subject TEXT NOT NULL,
  time_ms INTEGER NOT NULL,
  author  TEXT NOT NULL,
  text    TEXT NOT NULL
);
CREATE INDEX note_by_subject ON note (subject, time_ms);

-- Columns named "message" hold a record as it is on its topic, with its own version.
CREATE TABLE trial (
  subject  TEXT NOT NULL,
  trial_id TEXT NOT NULL,
  time_ms  INTEGER NOT NULL,
  message  TEXT NOT NULL,
  PRIMARY KEY (subject, trial_id)
);

CREATE TABLE trial_run (
  subject   TEXT PRIMARY KEY,
  trial_id  TEXT NOT NULL,
  start_ms  INTEGER NOT NULL,
  seconds   REAL NOT NULL,
  condition TEXT NOT NULL
);

CREATE TABLE alarm (
  id          TEXT PRIMARY KEY,
  subject     TEXT NOT NULL,
  time_ms     INTEGER NOT NULL,
  message     TEXT NOT NULL,
  stage       TEXT NOT NULL,
  since_ms    INTEGER NOT NULL,
  shown       INTEGER NOT NULL,
  answered_ms INTEGER,
  answered_by TEXT,
  verdict     TEXT
);
CREATE INDEX alarm_by_subject ON alarm (subject, time_ms);
CREATE INDEX alarm_by_time ON alarm (time_ms);
CREATE INDEX alarm_shown ON alarm (id) WHERE shown;

CREATE TABLE alarm_signal (
  alert_id TEXT PRIMARY KEY,
  saved_ms INTEGER NOT NULL,
  seconds  TEXT NOT NULL
);
CREATE INDEX alarm_signal_by_age ON alarm_signal (saved_ms);

CREATE TABLE pause (
  subject  TEXT PRIMARY KEY,
  until_ms INTEGER NOT NULL,
  reason   TEXT NOT NULL
);

CREATE TABLE command (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  message TEXT NOT NULL
);

CREATE TABLE bookmark (
  topic   TEXT PRIMARY KEY,
  time_ms INTEGER NOT NULL
);

CREATE TABLE webhook (
  id         TEXT PRIMARY KEY,
  url        TEXT NOT NULL,
  ward       TEXT NOT NULL,
  priorities TEXT NOT NULL,
  secret     TEXT NOT NULL
);

CREATE TABLE delivery (
  id         TEXT PRIMARY KEY,
  webhook_id TEXT NOT NULL REFERENCES webhook (id) ON DELETE CASCADE,
  body       TEXT NOT NULL,
  urgency    INTEGER NOT NULL,
  created_ms INTEGER NOT NULL,
  due_ms     INTEGER NOT NULL,
  attempts   INTEGER NOT NULL
);
