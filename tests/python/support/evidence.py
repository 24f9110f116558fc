"""Measures the role of each printed cell, by running dbt's compiled SQL on moved inputs.

To write the roles into data/printed: haishutsu build --full && python tests/python/support/evidence.py
"""

import csv
from itertools import combinations
from math import isclose

from compiled_project import open_sandbox, project_built_in
from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.location import locate
from harness import CHECKOUT, Installation

# A factor of 100 % only copies, so it stays as it is.
WHOLE = {"percent": 100, "fraction": 1}
# These are decided by a rule. They are no amounts, and so no sums, even where they do not move.
DECISIONS = ("code", "flag", "rank")
FIGURES = """
    select document, table_id, cell, computed
    from workings.printed_cells left join {} using (document, table_id, keys)
    where role <> 'anchor' and printed_value <> 0
"""


def measured_roles(sandbox):
    """The role of each printed cell that is neither an anchor nor zero."""
    ours = _figures(sandbox, "workings.computed_cells")
    near, far = (_figures_after(sandbox, "true", step) for step in (0.1, 0.2))
    after_implied = _figures_after(sandbox, "basis = 'implied'", 0.2, drops_lists=True)
    lost = [cell for cell in ours if None in (near[cell], far[cell])]
    assert not lost, f"Moving the inputs left {len(lost)} cells without a figure, such as {lost[0]}."
    query = "select document, table_id, cell from workings.printed_cells where unit = any(%s)"
    decided = {tuple(row.values()) for row in sandbox.rows(query, [list(DECISIONS)])}

    def role(cell):
        # When every input moves twice as far, so does a copy, a sum or a constant. A product or a ratio does not.
        if cell not in decided and _equal(far[cell] + ours[cell], 2 * near[cell]):
            return "restated"
        return "check" if _equal(after_implied[cell], ours[cell]) else "check_on_implied"

    return {cell: role(cell) for cell in ours}


def _equal(one, other):
    return one is not None and isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)


def _figures(sandbox, relation):
    rows = sandbox.rows(FIGURES.format(relation))
    return {(row["document"], row["table_id"], row["cell"]): row["computed"] for row in rows}


def _figures_after(sandbox, rows, step, drops_lists=False):
    """Our figures once the amounts in those rows have moved. A row without an amount can only be dropped."""
    project, datasets = sandbox.project, all_datasets()
    needed = project.upstream("computed_cells") | {"computed_cells"}
    with sandbox.rolled_back():
        for name in needed & set(project.of_type("source")):
            if "scenario" in sandbox.columns(name):
                sandbox.copy(name, "scenario = 'published'")
            if dataset := datasets.get(name):
                for column in dataset.measures:
                    _move(sandbox, dataset, column, rows, step)
                if drops_lists and not dataset.measures:
                    sandbox.connection.execute(f"delete from {name} where {rows}")
        for name in project.models_in_order():
            if name in needed:
                sandbox.rebuild(name)
        return _figures(sandbox, "pg_temp.computed_cells")


def _move(sandbox, dataset, column, rows, step):
    """Lowers each amount by a part of `step` that is its own. Shares of one whole keep their sum."""
    amount, whole = column.name, WHOLE.get(column.unit, "null")
    row = ", ".join([f"'{dataset.name}'", "fiscal_year", *(key.name for key in dataset.keys), amount])
    fall = f"{amount} * {step} * (2000 + mod(hashtext(row({row})::text), 1000)) / 3000"
    if group := column.unit in WHOLE and _keys_of_wholes(sandbox, dataset, column):
        over = f"over (partition by {group})"
        # Exact sums, whatever the order of the rows, so that two columns that were equal stay equal.
        mean = f"sum(({fall})::numeric) {over} / nullif(sum({amount}::numeric) {over}, 0)"
        fall += f" - coalesce({amount} * {mean}, 0)"
    sandbox.connection.execute(f"""
        update {dataset.name} set {amount} = {amount} - fall
        from (
            select ctid as place, {fall} as fall from {dataset.name} where {rows} and {amount} is distinct from {whole}
        ) as falls
        where ctid = place
    """)


def _keys_of_wholes(sandbox, dataset, column):
    """The keys within which most of these shares add up to a whole, if there are such."""
    keys = [key.name for key in dataset.keys]
    for size in range(len(keys)):
        for group in (", ".join(["fiscal_year", *some]) for some in combinations(keys, size)):
            [row] = sandbox.rows(f"""
                select avg((abs(total / {WHOLE[column.unit]} - 1) < 0.02)::integer) > 0.5 as are_wholes
                from (select sum({column.name}) as total from {dataset.name} group by {group}) as totals
            """)
            if row["are_wholes"]:
                return group
    return None


def _write_roles(path, roles):
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        cell = ";".join(f"{name}={code}" for name, code in row.items() if name not in ("value", "unit", "role"))
        row["role"] = roles.get((path.parent.name, path.stem, cell), row["role"])
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def main():
    home = locate().home
    with open_sandbox(project_built_in(home), Installation(home)) as sandbox:
        roles = measured_roles(sandbox)
    for path in CHECKOUT.glob("data/printed/*/*.csv"):
        _write_roles(path, roles)


if __name__ == "__main__":
    main()
