"""A model is skipped only where the server would give no rows either."""

import pytest

from haishutsu.database.nodes import Relation
from haishutsu.trials.emptiness import gives_no_rows
from harness import Installation

HEAD = 'with nothing as (select * from "inputs"."nothing"), one as (select 1 as x) '


@pytest.mark.parametrize(
    ("query", "is_skipped"),
    [
        ("select * from nothing left join one using (x)", True),
        ("select * from one inner join (select distinct x from nothing) as few using (x)", True),
        ("select x, sum(x) from nothing group by x union all select x, sum(x) over () from nothing", True),
        ("select * from one right join nothing using (x)", True),
        ("select * from one left join nothing using (x)", False),
        ("select * from nothing right join one using (x)", False),
        ("select * from nothing full join one using (x)", False),
        ("select * from (nothing full join one using (x))", False),
        ("select * from nothing union all select * from one", False),
        ("select coalesce(sum(x), 0) from nothing", False),
        ("select every(x > 0) from nothing", False),
        ("select sum(count(*)) over () from nothing", False),
        ("select x from nothing group by rollup (x)", False),
        ("select 1 from nothing group by ()", False),
        ("select 1 from nothing having true", False),
        ("select * from (with nothing as (select 1) select * from nothing) as shadowed", False),
    ],
)
def test_the_judgement_is_that_of_the_server(cluster, query, is_skipped):
    assert gives_no_rows(HEAD + query, frozenset([Relation("inputs", "nothing")])) == is_skipped
    on_server = HEAD.replace('* from "inputs"."nothing"', "1 as x where false") + query
    assert (Installation(cluster.folder, cluster.url).rows(on_server) == []) == is_skipped
