CREATE TABLE webhook_endpoints (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  url text NOT NULL UNIQUE,
  -- Null is all, future ones included.
  events text[],
  -- Both are sealed. The old one signs too, until its time.
  secret text NOT NULL,
  old_secret text,
  old_secret_until timestamptz,
  disabled boolean NOT NULL DEFAULT false,
  -- The last expiry date whose lapsed licenses it has been told of.
  expired_through date NOT NULL,
  created_at timestamptz NOT NULL
);

-- What is owed, and what failed. A row is deleted once it is delivered.
CREATE TABLE webhook_deliveries (
  -- The webhook-id.
  id uuid PRIMARY KEY,
  endpoint_id integer NOT NULL REFERENCES webhook_endpoints ON DELETE CASCADE,
  -- No foreign key: the news of an erasure outlives its user.
  user_id integer NOT NULL,
  type text NOT NULL,
  data jsonb NOT NULL,
  occurred_at timestamptz NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  -- Null once it has failed for good. While a worker tries, the time at which another may take over.
  next_attempt_at timestamptz,
  last_error text
);

CREATE INDEX webhook_deliveries_due ON webhook_deliveries (endpoint_id, next_attempt_at);
CREATE INDEX webhook_deliveries_user ON webhook_deliveries (user_id);

CREATE TRIGGER wake_on_insert AFTER INSERT ON webhook_deliveries FOR EACH ROW
EXECUTE FUNCTION fn_wake_workers('webhooks');
