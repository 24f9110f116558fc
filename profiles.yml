# `eval "$(haishutsu env)"` sets these variables.
haishutsu:
  target: default
  outputs:
    default:
      type: postgres
      host: "{{ env_var('PGHOST') }}"
      port: "{{ env_var('PGPORT') | int }}"
      user: "{{ env_var('PGUSER') }}"
      password: "{{ env_var('DBT_ENV_SECRET_PGPASSWORD', '') }}"
      dbname: "{{ env_var('PGDATABASE') }}"
      connect_timeout: "{{ env_var('PGCONNECT_TIMEOUT', '10') | int }}"
      schema: workings
      threads: 3
      retries: 0
