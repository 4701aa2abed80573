ALTER TABLE webhook_endpoints
  -- The endpoint asked us to slow down, and is sent nothing before this time.
  ADD COLUMN paused_until timestamptz,
  -- How many pauses it has had since it last took an event.
  ADD COLUMN pauses integer NOT NULL DEFAULT 0;
