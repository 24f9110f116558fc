-- One scenario's rows, with the names of their codes.
{{ named_view('sewage_transfer_rates', 'corrected') }}
