-- The only ways to read across agencies. Each answers one narrow question as manzil_lookup.

DO $$
DECLARE
  target text;
BEGIN
  FOREACH target IN ARRAY ARRAY[
    'agencies', 'users', 'sign_in_sessions', 'second_factors', 'memberships', 'membership_roles', 'roles', 'api_keys', 'agents'
  ] LOOP
    EXECUTE format('GRANT SELECT ON %I TO manzil_lookup', target);
    EXECUTE format('CREATE POLICY lookup ON %I TO manzil_lookup USING (true)', target);
  END LOOP;
END $$;
GRANT UPDATE (last_seen_at), DELETE ON sign_in_sessions TO manzil_lookup;
GRANT UPDATE (last_used_at) ON api_keys TO manzil_lookup;

-- For the worker and the command line.
CREATE FUNCTION manzil.list_agencies() RETURNS TABLE (id uuid, slug text, is_demo boolean)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT id, slug, is_demo FROM public.agencies ORDER BY slug
$$;

CREATE FUNCTION manzil.agency_by_slug(wanted text) RETURNS uuid
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT id FROM public.agencies WHERE slug = wanted
$$;

-- The installation's one agency, if it has only one. The demo counts only while it is alone.
CREATE FUNCTION manzil.only_agency() RETURNS uuid
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT (array_agg(id ORDER BY is_demo))[1] FROM (SELECT id, is_demo FROM public.agencies LIMIT 3) some_agencies
  HAVING count(*) = 1 OR (count(*) = 2 AND bool_or(is_demo))
$$;

-- A phone number typed at sign-in, with no country code, could be in any of these.
CREATE FUNCTION manzil.agency_countries() RETURNS SETOF text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT DISTINCT country FROM public.agencies
$$;

CREATE FUNCTION manzil.user_by_email(address text) RETURNS uuid
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT id FROM public.users WHERE email = address LIMIT 1
$$;

CREATE FUNCTION manzil.users_by_phone(numbers text[], in_app public.audience) RETURNS TABLE (id uuid, email text)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT u.id, u.email FROM public.users u
  WHERE u.phone = ANY (numbers) AND EXISTS (
    SELECT FROM public.memberships m
    WHERE m.agency_id = ANY (u.member_of) AND m.user_id = u.id AND m.app = in_app AND m.status <> 'deleted')
  ORDER BY u.id LIMIT 8
$$;

-- The one used last comes first.
CREATE FUNCTION manzil.memberships_of(who uuid)
RETURNS TABLE (id uuid, name text, app text, status text, agency_id uuid, agency_name text)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = '' AS $$
  SELECT m.id, m.name, m.app::text, m.status::text, a.id, a.name
  FROM public.users u
  JOIN public.memberships m ON m.agency_id = ANY (u.member_of) AND m.user_id = u.id AND m.status <> 'deleted'
  JOIN public.agencies a ON a.id = m.agency_id
  WHERE u.id = who
  ORDER BY m.last_sign_in_at DESC NULLS LAST, m.created_at, m.id
$$;

-- Everything that a request needs to know of an active member. Apps reach it by the two functions below.
CREATE FUNCTION manzil.describe_member(in_agency uuid, member uuid) RETURNS jsonb
LANGUAGE plpgsql STABLE SET search_path = '' AS $$
BEGIN
  RETURN (
    SELECT jsonb_build_object(
      'agency', to_jsonb(a), 'id', m.id, 'userId', m.user_id, 'email', u.email, 'name', m.name, 'app', m.app,
      'partyId', m.party_id, 'allowed', m.allowed, 'denied', m.denied,
      'fromRoles', ARRAY(SELECT jsonb_array_elements_text(jsonb_path_query_array(held.permissions, '$[*][*]'))),
      'requiresFactor', coalesce(held.requires_factor, false),
      'hasFactor', EXISTS (SELECT FROM public.second_factors f WHERE f.user_id = m.user_id),
      'agentStatus', (SELECT g.status FROM public.agents g WHERE (g.agency_id, g.id) = (m.agency_id, m.party_id)))
    FROM public.memberships m
    JOIN public.agencies a ON a.id = m.agency_id
    JOIN public.users u ON u.id = m.user_id
    CROSS JOIN LATERAL (
      SELECT jsonb_agg(r.permissions) AS permissions, bool_or(r.requires_factor) AS requires_factor
      FROM public.membership_roles mr
      JOIN public.roles r ON (r.agency_id, r.id) = (mr.agency_id, mr.role_id)
      WHERE (mr.agency_id, mr.membership_id) = (m.agency_id, m.id)) held
    WHERE m.agency_id = in_agency AND m.id = member AND m.status = 'active');
END $$;

-- Use is noted at most once a minute, so that nearly every request only reads.
CREATE FUNCTION manzil.member_by_session(session uuid, who uuid, is_use boolean) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
DECLARE
  s public.sign_in_sessions;
BEGIN
  SELECT * INTO s FROM public.sign_in_sessions
  WHERE id = session AND user_id = who AND ended_at IS NULL
    AND now() < least(expires_at, last_seen_at + make_interval(mins => idle_minutes));
  IF is_use AND s.last_seen_at < now() - interval '1 minute' THEN
    UPDATE public.sign_in_sessions SET last_seen_at = now() WHERE id = session;
  END IF;
  RETURN (
    SELECT manzil.describe_member(m.agency_id, m.id) || jsonb_build_object('session', jsonb_build_object(
      'id', s.id, 'method', s.method, 'passedFactor', s.passed_factor, 'needsPassword', s.needs_password,
      'provedAt', s.proved_at))
    FROM public.memberships m
    WHERE (m.agency_id, m.user_id, m.app) = (s.chosen_agency_id, s.user_id, s.app));
END $$;

CREATE FUNCTION manzil.member_by_key(in_agency uuid, key_hash text) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
DECLARE
  k public.api_keys;
BEGIN
  SELECT * INTO k FROM public.api_keys
  WHERE agency_id = in_agency AND hash = key_hash AND revoked_at IS NULL AND (expires_at IS NULL OR now() < expires_at);
  IF FOUND AND (k.last_used_at IS NULL OR k.last_used_at < now() - interval '1 minute') THEN
    UPDATE public.api_keys SET last_used_at = now() WHERE (agency_id, id) = (k.agency_id, k.id);
  END IF;
  RETURN manzil.describe_member(k.agency_id, k.membership_id)
    || jsonb_build_object('key', jsonb_build_object('name', k.name, 'scope', k.scope));
END $$;

CREATE FUNCTION manzil.forget_old_sessions() RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = '' AS $$
  DELETE FROM public.sign_in_sessions WHERE expires_at < now()
$$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'list_agencies', 'agency_by_slug', 'only_agency', 'agency_countries', 'user_by_email', 'users_by_phone',
    'memberships_of', 'describe_member', 'member_by_session', 'member_by_key', 'forget_old_sessions'
  ] LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION manzil.%I FROM PUBLIC', name);
    IF name <> 'describe_member' THEN
      EXECUTE format('GRANT EXECUTE ON FUNCTION manzil.%I TO manzil_app', name);
    END IF;
    EXECUTE format('ALTER FUNCTION manzil.%I OWNER TO manzil_lookup', name);
  END LOOP;
END $$;
