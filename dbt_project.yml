name: haishutsu
profile: haishutsu
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/sql]
# Where `haishutsu env` has installed the folder HAISHUTSU_LOCAL, as the package `local`.
packages-install-path: "{{ env_var('HAISHUTSU_PACKAGES', 'dbt_packages') }}"

flags:
  send_anonymous_usage_stats: false

on-run-start: "{{ take_token() }}"
on-run-end: "{{ publish(results) }}"

models:
  haishutsu:
    +materialized: table
    +pre-hook: "{{ hold_token() }} {{ prefer_hash_joins() }}"
    +post-hook: "{{ analyze() }}"
    # What has the tag `inventory` is published.
    marts:
      +tags: inventory
    reconciliation:
      +tags: reconciliation

seeds:
  haishutsu:
    +full_refresh: true
    +pre-hook: "{{ hold_token() }}"
    +post-hook: "{{ analyze() }}"
