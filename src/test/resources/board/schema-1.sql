-- A board database of schema 1, with made-up content and a row in every table.
CREATE TABLE account (
  id            TEXT PRIMARY KEY,
  username      TEXT NOT NULL UNIQUE COLLATE NOCASE,
  name          TEXT NOT NULL,
  role          TEXT NOT NULL,
  subject       TEXT NOT NULL,
  password_hash TEXT NOT NULL,
  enabled       INTEGER NOT NULL
);
INSERT INTO "account" VALUES('a-7cef7c0ad2','sam','Sam','CLINICIAN','','$argon2id$v=19$m=19456,t=2,p=1$dTnVvsB3WSlN6+AzhdgLeg$p6t5kE2X/9DLdI9vqNmEp3mlp9PLqb48xP4VsWe6Ubo',1);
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
INSERT INTO "alarm" VALUES('fall-1','p1',1800000000000,'{"schema":"alert","version":1,"id":"fall-1","revision":1,"subject":"p1","ward":"","device":"p1-imu","type":"fall","time_ms":1800000000000,"evidence":{"rule":"rule","reason":"A reason","values":{"peak_g":5.2},"limit":2.5,"model":"rule"},"escalated":false,"acknowledgement":null,"end_ms":null,"priority":"high","active":true}','ACKNOWLEDGED',1800000000000,1,1800000000000,'Sam','REAL');
CREATE TABLE alarm_signal (
  alert_id TEXT PRIMARY KEY,
  saved_ms INTEGER NOT NULL,
  seconds  TEXT NOT NULL
);
INSERT INTO "alarm_signal" VALUES('fall-1',1800000013000,'[{"time_ms":1799999999000,"ap_deg":[-0.95,-0.87,-0.76,-0.62,-0.46,-0.29,-0.1,0.09,0.28,0.45],"ml_deg":[0.36,0.4,0.44,0.47,0.48,0.5,0.5,0.49,0.48,0.46],"peak_g":1.02}]');
CREATE TABLE audit (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  time_ms INTEGER NOT NULL,
  actor   TEXT NOT NULL,
  action  TEXT NOT NULL,
  subject TEXT NOT NULL,
  detail  TEXT NOT NULL
);
INSERT INTO "audit" VALUES(1,1800000000000,'sam','acknowledge','p1','fall fall-1: real');
CREATE TABLE bookmark (
  topic   TEXT PRIMARY KEY,
  time_ms INTEGER NOT NULL
);
INSERT INTO "bookmark" VALUES('plumbline.alerts',1800000000000);
CREATE TABLE command (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  message TEXT NOT NULL
);
INSERT INTO "command" VALUES(1,'{"schema":"acknowledge","version":1,"subject":"p1","time_ms":1800000000000,"alert_id":"fall-1","verdict":"real","account_id":"a-7cef7c0ad2"}');
INSERT INTO "command" VALUES(2,'{"schema":"pause","version":1,"subject":"p1","time_ms":1800000000000,"until_ms":1800000900000}');
INSERT INTO "command" VALUES(3,'{"schema":"start_trial","version":1,"subject":"p1","time_ms":1800000000000,"trial_id":"t-bc330dd9f3","start_ms":1800000005000,"seconds":30.0,"condition":"eyes closed"}');
CREATE TABLE delivery (
  id         TEXT PRIMARY KEY,
  webhook_id TEXT NOT NULL REFERENCES webhook (id) ON DELETE CASCADE,
  body       TEXT NOT NULL,
  urgency    INTEGER NOT NULL,
  created_ms INTEGER NOT NULL,
  due_ms     INTEGER NOT NULL,
  attempts   INTEGER NOT NULL
);
INSERT INTO "delivery" VALUES('1ce432a943c00b169fab612ae3b76941ba955a902ae26f69','w-53844af7a9','{"version":1,"event":"raised","time_ms":1800000000000,"alert_id":"fall-1","type":"fall","priority":"high","subject":"p1","ward":"","bed":"","reason":"A reason","raised_ms":1800000000000,"end_ms":null,"needs_answer":true,"verdict":null}',0,1800000000000,1800000000000,0);
INSERT INTO "delivery" VALUES('608edfd68818df9b668e985f72464952516957b3db394c1b','w-53844af7a9','{"version":1,"event":"acknowledged","time_ms":1800000000000,"alert_id":"fall-1","type":"fall","priority":"high","subject":"p1","ward":"","bed":"","reason":"A reason","raised_ms":1800000000000,"end_ms":null,"needs_answer":false,"verdict":"real"}',0,1800000000000,1800000000000,0);
CREATE TABLE login_link (
  token_sha256 TEXT PRIMARY KEY,
  account_id   TEXT NOT NULL REFERENCES account (id),
  expires_ms   INTEGER NOT NULL
);
INSERT INTO "login_link" VALUES('09a9504cd0aa8a4d03fa64027729b3a6ec1451acb341a057cbee4bdea9835808','a-7cef7c0ad2',1800086400000);
CREATE TABLE name (
  subject TEXT PRIMARY KEY,
  name    TEXT NOT NULL
);
INSERT INTO "name" VALUES('p1','Zoë Example');
CREATE TABLE note (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  subject TEXT NOT NULL,
  time_ms INTEGER NOT NULL,
  author  TEXT NOT NULL,
  text    TEXT NOT NULL
);
INSERT INTO "note" VALUES(1,'p1',1800000000000,'Sam','Walks with a frame.');
CREATE TABLE pause (
  subject  TEXT PRIMARY KEY,
  until_ms INTEGER NOT NULL,
  reason   TEXT NOT NULL
);
INSERT INTO "pause" VALUES('p1',1800000900000,'Washing');
CREATE TABLE session (
  token_sha256 TEXT PRIMARY KEY,
  account_id   TEXT NOT NULL REFERENCES account (id),
  csrf_token   TEXT NOT NULL,
  by_link      INTEGER NOT NULL,
  active_ms    INTEGER NOT NULL,
  seen_ms      INTEGER NOT NULL
);
INSERT INTO "session" VALUES('3300bf01acf01edfa0edbfe45da73a8a10142c35a6432cf6a3dcb50f4ce8bebb','a-7cef7c0ad2','4b1687befd0cd7ec5674afaa0e8d6a0646da21ec1c16696f',0,1800000000000,1800000000000);
CREATE TABLE trial (
  subject  TEXT NOT NULL,
  trial_id TEXT NOT NULL,
  time_ms  INTEGER NOT NULL,
  message  TEXT NOT NULL,
  PRIMARY KEY (subject, trial_id)
);
INSERT INTO "trial" VALUES('p1','t-1799999940000',1799999940000,'{"schema":"trial","version":1,"subject":"p1","ward":"","time_ms":1799999940000,"trial_id":"t-1799999940000","condition":"eyes open","source":"imu_estimate","descriptors":{"mean_velocity_cms":1.25},"note":"","ap_cm":[0.0,1.0,0.0],"ml_cm":[1.0,0.0,-1.0]}');
CREATE TABLE trial_run (
  subject   TEXT PRIMARY KEY,
  trial_id  TEXT NOT NULL,
  start_ms  INTEGER NOT NULL,
  seconds   REAL NOT NULL,
  condition TEXT NOT NULL
);
INSERT INTO "trial_run" VALUES('p1','t-bc330dd9f3',1800000005000,30.0,'eyes closed');
CREATE TABLE webhook (
  id         TEXT PRIMARY KEY,
  url        TEXT NOT NULL,
  ward       TEXT NOT NULL,
  priorities TEXT NOT NULL,
  secret     TEXT NOT NULL
);
INSERT INTO "webhook" VALUES('w-53844af7a9','https://pager.example/alarms','','["high"]','whsec_4GWXOQsTf9r8cgNbttP9Aw3ECE37vN8k');
CREATE INDEX note_by_subject ON note (subject, time_ms);
CREATE INDEX alarm_by_subject ON alarm (subject, time_ms);
CREATE INDEX alarm_by_time ON alarm (time_ms);
CREATE INDEX alarm_shown ON alarm (id) WHERE shown;
CREATE INDEX alarm_signal_by_age ON alarm_signal (saved_ms);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('note',1);
INSERT INTO "sqlite_sequence" VALUES('command',3);
INSERT INTO "sqlite_sequence" VALUES('audit',1);
PRAGMA user_version = 1;
