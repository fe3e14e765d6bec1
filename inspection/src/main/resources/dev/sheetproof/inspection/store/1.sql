CREATE TABLE sheetproof_version (version INTEGER NOT NULL);
INSERT INTO sheetproof_version VALUES (0);

-- The counts follow from the entries, and change in the same transaction.
CREATE TABLE sheetproof_lot (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  chip TEXT NOT NULL,
  supplier_key TEXT NOT NULL,
  passed INTEGER NOT NULL DEFAULT 0,
  failed INTEGER NOT NULL DEFAULT 0,
  pending INTEGER NOT NULL DEFAULT 0,
  disposition TEXT NOT NULL DEFAULT 'open',
  ever_rejected BOOLEAN NOT NULL DEFAULT FALSE,
  simulated BOOLEAN NOT NULL DEFAULT FALSE,
  facts TEXT NOT NULL,
  suite BLOB NOT NULL
);

-- Rows are only ever added. The keys keep a unit from being stored twice.
CREATE TABLE sheetproof_entry (
  lot INTEGER NOT NULL REFERENCES sheetproof_lot (id),
  number INTEGER NOT NULL,
  sample INTEGER NOT NULL,
  serial TEXT,
  attempt INTEGER,
  kind TEXT NOT NULL,
  outcome TEXT NOT NULL,
  finding TEXT,
  reason TEXT,
  operator TEXT,
  station TEXT NOT NULL,
  time TEXT NOT NULL,
  simulated BOOLEAN NOT NULL,
  PRIMARY KEY (lot, number),
  UNIQUE (lot, sample, attempt),
  UNIQUE (lot, serial, attempt)
);

CREATE TABLE sheetproof_evidence (
  lot INTEGER NOT NULL,
  number INTEGER NOT NULL,
  readout BLOB NOT NULL,
  record BLOB NOT NULL,
  PRIMARY KEY (lot, number),
  FOREIGN KEY (lot, number) REFERENCES sheetproof_entry (lot, number)
);
