-- One scenario's rows, with the names of their codes.
{{ named_view('voc_by_prefecture', 'corrected') }}
