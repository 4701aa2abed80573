-- Since when the list has said it, so that a past day shows it too.
ALTER TABLE paper_remarks ADD COLUMN since timestamptz NOT NULL DEFAULT now();
