-- One scenario's rows, with the names of their codes.
{{ named_view('prtr_below_threshold_by_prefecture', 'corrected') }}
