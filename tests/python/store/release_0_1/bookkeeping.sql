-- The same home's bookkeeping, which Alembic did not own then, without the fingerprints of its inputs.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA bookkeeping;
COMMENT ON SCHEMA bookkeeping IS 'haishutsu: what is loaded, what is stale, and which build may publish.';
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE bookkeeping.loaded (
    relation text NOT NULL,
    part text NOT NULL,
    fingerprint text NOT NULL
);
CREATE TABLE bookkeeping.stale_inputs (
    name text NOT NULL
);
CREATE TABLE bookkeeping.state (
    only_row boolean DEFAULT true NOT NULL,
    token text,
    needs_full_build boolean DEFAULT true NOT NULL,
    project_fingerprint text,
    log_state text,
    version text,
    CONSTRAINT state_only_row_check CHECK (only_row)
);
COPY bookkeeping.stale_inputs (name) FROM stdin;
\.
COPY bookkeeping.state (only_row, token, needs_full_build, project_fingerprint, log_state, version) FROM stdin;
t	636a2425-3d28-4f02-9afc-638d97cecbec	f	3990c58f0812df1af42da3951ce2275d	2796ac6281928a74f43d6cb1eb74fc21	0.1.0
\.
ALTER TABLE ONLY bookkeeping.loaded
    ADD CONSTRAINT loaded_pkey PRIMARY KEY (relation, part);
ALTER TABLE ONLY bookkeeping.stale_inputs
    ADD CONSTRAINT stale_inputs_pkey PRIMARY KEY (name);
ALTER TABLE ONLY bookkeeping.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (only_row);
