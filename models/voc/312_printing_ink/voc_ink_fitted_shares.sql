-- Iterative proportional fitting: each round scales a table's columns to their totals, and then its rows. The result
-- is each cell's share of its row, or null if the table does not settle. voc-fy2017, tables 312-6 and 312-12.
--
-- The two sets of totals cannot both be met, so the rows, scaled last, are kept, and the test of convergence is on
-- the cells. A row's shares sum to 1: once none grows, none shrinks.
{% set tolerance = '1e-8' %}
{% set most_rounds = 10000 %}

with recursive margins as (select * from {{ ref('voc_ink_fitting_margins') }}),

-- Every round sorts by table, row and column, and numbers sort much faster than their keys.
numbered as (
    select
        *,
        row_number() over (order by scenario, fiscal_year, fitting, row_code, column_code) as cell_id,
        dense_rank() over (order by scenario, fiscal_year, fitting) as table_id,
        dense_rank() over (order by scenario, fiscal_year, fitting, row_code) as row_id,
        dense_rank() over (order by scenario, fiscal_year, fitting, column_code) as column_id
    from margins
    where row_total > 0 and column_total > 0
),

fit as (
    select
        cell_id, table_id, row_id, column_id, row_total, column_total,
        0 as rounds,
        1 / (count(*) over (partition by row_id))::double precision as share,
        false as is_settled
    from numbered
    union all
    (
        with columns_scaled as (
            select *, share * column_total / sum(share * row_total) over (partition by column_id) as scaled
            from fit
            where not is_settled and rounds < {{ most_rounds }}
        ),

        -- Some cells tend to zero, and PostgreSQL raises an error on underflow.
        rows_scaled as (
            select *, greatest(scaled / sum(scaled) over (partition by table_id, row_id), 1e-100) as next_share
            from columns_scaled
        )

        select
            cell_id, table_id, row_id, column_id, row_total, column_total,
            rounds + 1 as rounds,
            next_share as share,
            bool_and(next_share / share - 1 <= {{ tolerance }}) over (partition by table_id) as is_settled
        from rows_scaled
    )
)

select
    scenario, fiscal_year, fitting, row_code, column_code, rounds,
    case when is_settled then share end as share_fraction
from fit
inner join numbered using (cell_id)
where is_settled or rounds = {{ most_rounds }}
