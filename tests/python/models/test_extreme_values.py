"""A value beyond the limits is refused, and no formula overflows or underflows on values at the limits."""

import pytest

from haishutsu.catalog.datasets import LARGEST, SMALLEST, all_datasets

# When a value takes its upper limit in each scenario. The mixtures let large values meet small divisors.
IS_LARGE = {
    "large": "true",
    "small": "false",
    "mixed_datasets": "hashtext('{column}') > 0",
    "mixed_otherwise": "hashtext('{column}') <= 0",
    "mixed_rows": "hashtext(shipped::text) > 0",
}


@pytest.mark.parametrize("factor", ["1e300", "1e-300"])
def test_a_scaling_out_of_all_proportion_is_refused(loaded, factor):
    loaded.do("scenario", "create", "s")
    message = loaded.refusal("scale", "sewered_population", factor, "--scenario", "s")
    assert "of a size from 1e-20 to 1e+20" in " ".join(message.split())


@pytest.mark.parametrize("value", ["1e300", "1e-300"])
def test_a_file_with_such_a_value_is_refused(loaded, tmp_path, value):
    loaded.do("scenario", "create", "s")
    path = tmp_path / "sales.csv"
    path.write_text(f"fiscal_year,prefecture_code,sales_thousand_kl\n2017,13,{value}\n")
    message = loaded.refusal("load", "gasoline_sales", path, "--scenario", "s")
    assert "of a size from 1e-20 to 1e+20" in " ".join(message.split())


def at_the_limits(sandbox, name, scenario):
    """The latest years of a table of inputs, with every amount as large or as small as a user may load it."""
    values = {column: f'"{column}"' for column in sandbox.columns(name)} | {"scenario": f"'{scenario}'"}
    for column in all_datasets()[name].measures if name in all_datasets() else []:
        low = column.min or SMALLEST
        high = LARGEST if column.max is None else column.max
        is_large = IS_LARGE[scenario].format(column=f"{name}.{column.name}")
        values[column.name] = (
            f"case when {column.name} is null then null when {is_large} then {high} else {low} end::float8"
        )
    columns = ", ".join(f'{value} as "{column}"' for column, value in values.items())
    years = "fiscal_year in (2006, 2008, 2017)" if "fiscal_year" in values else "true"
    return f"select {columns} from {sandbox.relation(name)} as shipped where scenario = 'corrected' and {years}"


def test_no_model_raises_on_values_at_the_limits(sandbox):
    """PostgreSQL raises on an overflow and on an underflow, which would stop the build of every scenario."""
    project = sandbox.project
    for name in project.of_type("source"):
        if "scenario" in sandbox.columns(name):
            sandbox.create("table", name, " union all ".join(at_the_limits(sandbox, name, each) for each in IS_LARGE))
    for model in project.models_in_order():
        if not project.is_reconciliation(model):
            sandbox.rebuild(model)
    totals = sandbox.rows(
        "select scenario, sum(abs(emission_t)) from voc_by_industry where fiscal_year = 2017 group by 1"
    )
    tonnes = {row["scenario"]: row["sum"] for row in totals}
    assert set(tonnes) == set(IS_LARGE)
    assert tonnes["large"] > LARGEST
