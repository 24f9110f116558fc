-- One scenario's rows, with the names of their codes.
{{ named_view('sewage_releases_by_prefecture', 'published') }}
