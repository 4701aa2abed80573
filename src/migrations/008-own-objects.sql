-- The service's tables, views, sequences and functions, as the schema may hold the operator's too. What later
-- migrations create is added as they run. It holds names, which survive a dump and a restore.
CREATE TABLE own_objects (name text PRIMARY KEY);

INSERT INTO own_objects SELECT unnest(ARRAY[
  'migrations', 'departments', 'license_types', 'document_types', 'roles', 'users', 'licenses',
  'idempotency_keys', 'mail', 'revoked_tokens', 'link_tokens', 'audit_events', 'rate_limits', 'agenda_jobs',
  'users_id_seq', 'licenses_id_seq', 'mail_id_seq', 'audit_events_id_seq',
  'fn_check_registration', 'fn_hash_password', 'fn_register_user'
]);
