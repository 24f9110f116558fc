"""Each printed cell counts as the kind of evidence that its figure, measured, turns out to be."""

from evidence import measured_roles

PAINT_2000 = [
    ("7-1", "source_code=311;measure=emission;fiscal_year=2000"),
    ("311-8", "source_code=311;breakdown=by_source;fiscal_year=2000;industry_code=total;substance_code=total"),
]


def test_every_cell_has_the_role_that_is_measured(sandbox):
    """After changing a formula or a `basis`, run tests/python/support/evidence.py to write the roles anew."""
    measured = measured_roles(sandbox)
    rows = sandbox.rows("select document, table_id, cell, role from workings.printed_cells")
    stated = {(row["document"], row["table_id"], row["cell"]): row["role"] for row in rows}
    assert [(cell, stated[cell], role) for cell, role in measured.items() if stated[cell] != role][:5] == []

    # Known from the reports: a sum of quoted figures in two tables, a product, and a product with a solved volume.
    assert [measured["voc-fy2017", *cell] for cell in PAINT_2000] == ["restated", "restated"]
    inflows = [f"substance_code=272;inflow_source={source}" for source in ("household_other", "road_runoff")]
    assert [measured["prtr-fy2008-sewage", "22-13", cell] for cell in inflows] == ["check", "check_on_implied"]


def test_no_zero_and_no_cell_that_placed_an_input_is_independent(built):
    query = """
        select count(*) from inventory.reconciliation
        where evidence = 'independent'
            and (coalesce(nullif(printed, '-')::numeric, 0) = 0 or table_id in ('313-14', '1-26'))
    """
    assert built.value(query) == 0
