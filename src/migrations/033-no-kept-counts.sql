-- Both tables only repeated what `licenses` and `users` say, and every sign-up paid for their seven triggers.
DROP TRIGGER count_added ON licenses;
DROP TRIGGER count_changed ON licenses;
DROP TRIGGER count_removed ON licenses;
DROP TRIGGER unlist_holders ON licenses;
DROP TRIGGER list_former_holders ON licenses;
DROP TRIGGER list_unlicensed ON users;
DROP TRIGGER copy_to_unlicensed ON users;
DROP FUNCTION fn_count_licenses, fn_license_count, fn_list_unlicensed;
DROP TABLE license_counts, unlicensed;

DELETE FROM own_objects WHERE name IN (
  'license_counts', 'license_counts_id_seq', 'unlicensed', 'fn_count_licenses', 'fn_license_count', 'fn_list_unlicensed'
);
