-- The only ways to read across agencies. Each answers one narrow question as manzil_lookup.

GRANT SELECT, INSERT, UPDATE ON users, sign_in_sessions TO manzil_lookup;
GRANT SELECT ON agencies, memberships, membership_roles, roles, api_keys TO manzil_lookup;

CREATE POLICY lookup ON users TO manzil_lookup USING (true);
CREATE POLICY lookup ON sign_in_sessions TO manzil_lookup USING (true);
CREATE POLICY lookup ON agencies FOR SELECT TO manzil_lookup USING (true);
CREATE POLICY lookup ON memberships FOR SELECT TO manzil_lookup USING (true);
CREATE POLICY lookup ON membership_roles FOR SELECT TO manzil_lookup USING (true);
CREATE POLICY lookup ON roles FOR SELECT TO manzil_lookup USING (true);
CREATE POLICY lookup ON api_keys FOR SELECT TO manzil_lookup USING (true);

-- For the worker and the command line.
CREATE FUNCTION manzil.list_agencies() RETURNS TABLE (id uuid, slug text)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT id, slug FROM public.agencies ORDER BY slug
$$;

-- Notes that a user belongs to the agency in scope.
CREATE FUNCTION manzil.enrol_user(who uuid, address text) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = '' AS $$
  INSERT INTO public.users AS u (id, email, member_of) VALUES (who, address, ARRAY[manzil.agency_id()])
  ON CONFLICT (id) DO UPDATE SET member_of = array_remove(u.member_of, manzil.agency_id()) || manzil.agency_id()
$$;

CREATE FUNCTION manzil.memberships_of(who uuid) RETURNS TABLE (agency_id uuid, agency_name text, app text)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT a.id, a.name, m.app::text
  FROM public.users u
  JOIN public.memberships m ON m.agency_id = ANY (u.member_of) AND m.user_id = u.id AND m.status = 'active'
  JOIN public.agencies a ON a.id = m.agency_id
  WHERE u.id = who
  ORDER BY m.created_at, m.id
$$;

-- Starts a session in the agency in scope, or moves a live one to it.
CREATE FUNCTION manzil.open_session(session uuid, who uuid, in_app public.audience) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = '' AS $$
  INSERT INTO public.sign_in_sessions AS s (id, user_id, app, chosen_agency_id)
  VALUES (session, who, in_app, manzil.agency_id())
  ON CONFLICT (id) DO UPDATE SET chosen_agency_id = excluded.chosen_agency_id WHERE s.user_id = who
$$;

CREATE FUNCTION manzil.end_session(session uuid) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = '' AS $$
  UPDATE public.sign_in_sessions SET ended_at = now() WHERE id = session AND ended_at IS NULL
$$;

-- Everything that a request needs to know of an active member. Apps reach it by the two functions below.
CREATE FUNCTION manzil.describe_member(in_agency uuid, member uuid) RETURNS jsonb
LANGUAGE plpgsql STABLE SET search_path = '' AS $$
BEGIN
  RETURN (
    SELECT jsonb_build_object(
      'agency', to_jsonb(a), 'id', m.id, 'userId', m.user_id, 'email', u.email, 'name', m.name, 'app', m.app,
      'partyId', m.party_id, 'allowed', m.allowed, 'denied', m.denied,
      'fromRoles', ARRAY(
        SELECT unnest(r.permissions) FROM public.membership_roles mr
        JOIN public.roles r ON (r.agency_id, r.id) = (mr.agency_id, mr.role_id)
        WHERE (mr.agency_id, mr.membership_id) = (m.agency_id, m.id)))
    FROM public.memberships m
    JOIN public.agencies a ON a.id = m.agency_id
    JOIN public.users u ON u.id = m.user_id
    WHERE m.agency_id = in_agency AND m.id = member AND m.status = 'active');
END $$;

CREATE FUNCTION manzil.member_by_session(session uuid, who uuid) RETURNS jsonb
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  RETURN (
    SELECT manzil.describe_member(m.agency_id, m.id)
    FROM public.sign_in_sessions s
    JOIN public.memberships m ON (m.agency_id, m.user_id, m.app) = (s.chosen_agency_id, s.user_id, s.app)
    WHERE s.id = session AND s.user_id = who AND s.ended_at IS NULL);
END $$;

CREATE FUNCTION manzil.member_by_key(in_agency uuid, key_hash text) RETURNS jsonb
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  RETURN (
    SELECT manzil.describe_member(k.agency_id, k.membership_id) || jsonb_build_object('scope', k.scope)
    FROM public.api_keys k
    WHERE k.agency_id = in_agency AND k.hash = key_hash AND k.revoked_at IS NULL);
END $$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'list_agencies', 'enrol_user', 'memberships_of', 'open_session', 'end_session',
    'member_by_session', 'member_by_key', 'describe_member'
  ] LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION manzil.%I FROM PUBLIC', name);
    IF name <> 'describe_member' THEN
      EXECUTE format('GRANT EXECUTE ON FUNCTION manzil.%I TO manzil_app', name);
    END IF;
    EXECUTE format('ALTER FUNCTION manzil.%I OWNER TO manzil_lookup', name);
  END LOOP;
END $$;
