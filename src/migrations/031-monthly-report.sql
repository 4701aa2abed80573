ALTER TABLE users ADD COLUMN monthly_report boolean NOT NULL DEFAULT true;

-- The months whose report has been queued, as YYYY-MM.
CREATE TABLE report_months (month text PRIMARY KEY);
