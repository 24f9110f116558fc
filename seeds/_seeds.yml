seeds:
  - name: documents
    description: One row per government report that is recomputed here.
    config:
      tags: inventory
      column_types: {fiscal_years: text}
    columns:
      - {name: document, constraints: [{type: primary_key}], description: Our short name for the report.}
      - {name: inventory, description: "`prtr`, `sewage` or `voc`."}
      - {name: fiscal_years, description: "The years that it estimates, separated by spaces."}
      - {name: last_fiscal_year, description: "The latest of them, which its tables show unless they state a year."}
      - {name: name_ja, description: "{{ doc('name_ja') }}"}
      - {name: name_en, description: "{{ doc('name_en') }}"}
      - {name: publisher, description: The ministries that publish it.}

  - name: allowances
    description: >
      How far a figure may lie from a printed one, beyond half a printed unit, because its inputs are printed rounded.
      A row holds for a table and unit; one with `keys` (name=value;name=value) holds for those cells and takes precedence.
    config:
      column_types:
        {document: text, table_id: text, unit: text, keys: text, absolute: double precision, relative: double precision, cause: text}

  - name: findings
    description: >
      One row per thing that we noticed in recomputing a report. Not all are errors of the publisher: count them by `grade`.
    config:
      tags: inventory
      column_types: {table_id: text, changes_results: boolean, size: text}
    columns:
      - {name: finding_id, constraints: [{type: primary_key}], description: A short name for the finding.}
      - {name: document, constraints: [{type: foreign_key, expression: inventory.documents}], description: The report.}
      - {name: table_id, description: Its table or tables.}
      - {name: kind, description: "What it looks like: `misprint`, `inconsistent` (tables disagree), `formula` (the text and the method differ) or `slip` (another input or step was used). `stand_in` is our own approximation."}
      - {name: changes_results, description: "Whether it is inside the published results: then `published` repeats it and `corrected` undoes it."}
      - {name: summary, description: What we noticed.}
      - {name: size, description: "How large it is, in words."}
      - {name: evidence, description: How we know.}
      - name: grade
        description: >
          How much it matters, and whose it is; model-labelled. Only `material` (a wrong input or step that changes
          published results) and `minor` (a wrong figure, label or sentence that changes no estimate) are called errors
          of the publisher. The others are `suspect` (large and like a mistake, but no right figure is known), `rounding`,
          `undocumented` (a step that the report does not describe), `unexplained`, `extraction` (perhaps damage from
          extracting the text), `no_error` (the report explains it) and `our_gap` (we lack an input that the publisher had).

  - name: known_differences
    description: >
      One row per printed cell that a finding explains. `size` is our figure minus the printed one, in the printed unit;
      the cell differs again if the gap moves away from it.
    config:
      column_types: {finding_id: text, document: text, table_id: text, cell: text, size: double precision}

  - name: misprinted_industry_codes
    description: The industries that a VOC source's own tables print under another code than the national tables do.
    config:
      column_types: {source_code: text, industry_code: text, printed_as: text}
