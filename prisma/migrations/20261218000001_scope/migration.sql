-- manzil_app holds what the apps may do, and owns nothing. manzil_lookup owns the few functions
-- that run before an agency is known. Roles belong to the whole server, so they may exist already.
DO $$
DECLARE
  role_name text;
BEGIN
  FOREACH role_name IN ARRAY ARRAY['manzil_app', 'manzil_lookup'] LOOP
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = role_name) THEN
      EXECUTE format('CREATE ROLE %I NOLOGIN', role_name);
    END IF;
  END LOOP;
  -- Handing a function to a role takes membership of it.
  EXECUTE format('GRANT manzil_lookup TO %I', current_user);
END $$;

CREATE SCHEMA manzil;
GRANT USAGE ON SCHEMA manzil, public TO manzil_app, manzil_lookup;
GRANT CREATE ON SCHEMA manzil TO manzil_lookup;

-- The scope of the current transaction. With none set, both are NULL and no row is visible.
CREATE FUNCTION manzil.agency_id() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN nullif(current_setting('manzil.agency_id', true), '')::uuid;

-- The agent or customer whose portal is asking. NULL for staff and jobs.
CREATE FUNCTION manzil.party_id() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN nullif(current_setting('manzil.party_id', true), '')::uuid;

-- The person whose own account is being read or changed.
CREATE FUNCTION manzil.user_id() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN nullif(current_setting('manzil.user_id', true), '')::uuid;

-- Forces row-level security on a table, and takes back the grants that Supabase gives by default.
CREATE PROCEDURE manzil.seal(target regclass) LANGUAGE plpgsql AS $$
DECLARE
  role_name text;
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  FOR role_name IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated', 'service_role') LOOP
    EXECUTE format('REVOKE ALL ON %s FROM %I', target, role_name);
  END LOOP;
END $$;

-- Every agency table goes through this. Portals read the rows that portal_reads admits (none by
-- default) and write nothing: a portal's write loads its targets, then widens to the agency.
CREATE PROCEDURE manzil.protect(
  target regclass,
  portal_reads text DEFAULT 'false',
  app_may text DEFAULT 'SELECT, INSERT, UPDATE, DELETE',
  agency_column text DEFAULT 'agency_id'
) LANGUAGE plpgsql AS $$
DECLARE
  not_portal constant text := '(SELECT manzil.party_id()) IS NULL';
BEGIN
  CALL manzil.seal(target);
  EXECUTE format('CREATE POLICY agency ON %s USING (%I = (SELECT manzil.agency_id()))', target, agency_column);
  EXECUTE format(
    'CREATE POLICY portal ON %s AS RESTRICTIVE TO manzil_app USING (%s OR (%s)) WITH CHECK (%s)',
    target, not_portal, portal_reads, not_portal);
  EXECUTE format(
    'CREATE POLICY portal_delete ON %s AS RESTRICTIVE FOR DELETE TO manzil_app USING (%s)', target, not_portal);
  EXECUTE format('GRANT %s ON %s TO manzil_app', app_may, target);
END $$;

-- For the tables that belong to a person, who may be in several agencies.
CREATE PROCEDURE manzil.protect_personal(target regclass, user_column text DEFAULT 'user_id') LANGUAGE plpgsql AS $$
BEGIN
  CALL manzil.seal(target);
  EXECUTE format('CREATE POLICY person ON %s TO manzil_app USING (%I = (SELECT manzil.user_id()))', target, user_column);
  EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO manzil_app', target);
END $$;

REVOKE ALL ON PROCEDURE manzil.seal, manzil.protect, manzil.protect_personal FROM PUBLIC;
