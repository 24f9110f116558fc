models:
  - name: printed_cells
    description: One row per printed figure, as a number, with how far ours may lie from it.
  - name: computed_cells
    description: One row per figure of ours that a report may have printed, keyed as the report keys it.
  - name: reconciliation
    description: >
      One row per result that a report prints, beside the figure that scenario `published` computes for it.
      Count cells by `evidence`: only `independent` ones prove a formula.
    config: {contract: {enforced: true}}
    constraints:
      - {type: primary_key, columns: [document, table_id, cell]}
      - {type: foreign_key, columns: [document], expression: inventory.documents}
      - {type: foreign_key, columns: [finding_id], expression: inventory.findings}
    columns:
      - {name: document, data_type: text, description: The report.}
      - {name: table_id, data_type: text, description: The table's number in the report.}
      - {name: cell, data_type: text, description: "The cell's keys, as name=value;name=value. `total` is a printed total."}
      - {name: printed, data_type: text, description: "The figure as printed, digits kept; `-` is a printed dash."}
      - {name: computed, data_type: double precision, description: "Our figure, unrounded, in the printed unit; 0 where we have no row."}
      - {name: allowed, data_type: double precision, description: "The largest gap that rounding explains: half a printed unit plus the allowance for rounded inputs."}
      - name: verdict
        data_type: text
        description: >
          `exact` (ours rounds to the printed digits), `within_rounding`, or `erratum` (a known difference;
          the `grade` of its finding says whose it is).
          A cell that `differs` or is `missing` fails the build, so none is ever published.
      - name: evidence
        data_type: text
        description: >
          What a match is worth: `independent`; `calibrated` (an input was solved, fitted or placed with this cell);
          `restated` (only a copy or a sum of inputs); or `empty` (a printed dash or 0).
      - {name: reason, data_type: text, description: "The finding or the rounded input behind a gap; null where the cell is exact."}
      - {name: unit, data_type: text, description: The printed unit.}
      - {name: finding_id, data_type: text, description: "The finding that explains an erratum; otherwise null."}
      - name: has_implied_inputs
        data_type: boolean
        description: >
          True for an `independent` cell whose figure moves with an implied input, which is one solved from other printed
          results. Its match shows less: that those results and this one agree. False for every other cell.

unit_tests:
  - name: a_cell_takes_the_narrowest_allowance
    description: 200.0 may be off by 0.05 + 1 + 1 % of 200; 10 by 0.5 + 4; the dash by 0.05 + 1; another unit by 0.5.
    model: printed_cells
    given:
      - input: source('printed', 'cells')
        rows:
          - {document: d, table_id: t, cell: k=a, keys: {k: a}, printed: "200.0", unit: kg}
          - {document: d, table_id: t, cell: k=b, keys: {k: b}, printed: "10", unit: kg}
          - {document: d, table_id: t, cell: k=c, keys: {k: c}, printed: "-", unit: kg}
          - {document: d, table_id: t, cell: k=d, keys: {k: d}, printed: "7", unit: "%"}
      - input: ref('allowances')
        rows:
          - {document: d, table_id: t, unit: kg, absolute: 1, relative: 0.01}
          - {document: d, table_id: t, unit: kg, keys: k=b, absolute: 4, relative: 0}
    expect:
      rows: [{cell: k=a, allowed: 3.05}, {cell: k=b, allowed: 4.5}, {cell: k=c, allowed: 1.05}, {cell: k=d, allowed: 0.5}]

  - name: each_verdict_and_each_kind_of_evidence
    description: A half rounds up. A known difference holds only at its listed size.
    model: reconciliation
    given:
      - input: ref('printed_cells')
        rows:
          - {document: d, table_id: t, cell: half, keys: "1", printed_value: 3, decimals: 0, allowed: 1, role: anchor}
          - {document: d, table_id: t, cell: near, keys: "2", printed_value: 3, decimals: 0, allowed: 1, role: restated}
          - {document: d, table_id: t, cell: far, keys: "3", printed_value: 3, decimals: 0, allowed: 1, role: check}
          - {document: d, table_id: t, cell: listed, keys: "4", printed_value: 3, decimals: 0, allowed: 1, role: check_on_implied}
          - {document: d, table_id: t, cell: moved, keys: "5", printed_value: 3, decimals: 0, allowed: 1, role: check}
          - {document: d, table_id: t, cell: absent, keys: "6", printed_value: 1, decimals: 0, allowed: 1, role: check}
          - {document: d, table_id: t, cell: dash, keys: "7", printed_value: 0, decimals: 0, allowed: 1, role: check}
          - {document: d, table_id: t, cell: zero, keys: "8", printed_value: 0, decimals: 0, allowed: 1, role: check}
      - input: ref('computed_cells')
        rows:
          - {document: d, table_id: t, keys: "1", computed: 2.5}
          - {document: d, table_id: t, keys: "2", computed: 4}
          - {document: d, table_id: t, keys: "3", computed: 4.5}
          - {document: d, table_id: t, keys: "4", computed: 13}
          - {document: d, table_id: t, keys: "5", computed: 4}
          - {document: d, table_id: t, keys: "8", computed: 0.2}
      - input: ref('known_differences')
        rows:
          - {document: d, table_id: t, cell: listed, size: 10, finding_id: f}
          - {document: d, table_id: t, cell: moved, size: 10, finding_id: f}
      - input: ref('findings')
        rows: [{finding_id: f}]
    expect:
      rows:
        - {cell: half, verdict: exact, evidence: calibrated, has_implied_inputs: false}
        - {cell: near, verdict: within_rounding, evidence: restated, has_implied_inputs: false}
        - {cell: far, verdict: differs, evidence: independent, has_implied_inputs: false}
        - {cell: listed, verdict: erratum, evidence: independent, has_implied_inputs: true}
        - {cell: moved, verdict: differs, evidence: independent, has_implied_inputs: false}
        - {cell: absent, verdict: missing, evidence: independent, has_implied_inputs: false}
        - {cell: dash, verdict: exact, evidence: empty, has_implied_inputs: false}
        - {cell: zero, verdict: exact, evidence: empty, has_implied_inputs: false}
