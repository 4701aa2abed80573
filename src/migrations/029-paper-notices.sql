ALTER TABLE standings
  -- The next day on which the person may be owed the message about his papers. Null if none is in sight.
  ADD COLUMN notice_on date,
  -- The last day on which it fell due.
  ADD COLUMN noticed_on date;

CREATE INDEX standings_notice ON standings (notice_on) WHERE notice_on IS NOT NULL;

-- Only a refresh plans the first one.
UPDATE rules_version SET version = version + 1 WHERE EXISTS (SELECT FROM paper_types);
