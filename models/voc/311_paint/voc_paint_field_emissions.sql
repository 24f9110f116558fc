-- A demand field's emission = the solvent that it uses x its release rate. A field without a use takes the emission
-- that the paint makers' association surveyed, unscaled. voc-fy2017, table 311-4 and its note.
with uses as (select * from {{ source('inputs', 'voc_paint_solvent_use') }}),

rates as (select * from {{ source('inputs', 'voc_paint_release_rates') }}),

computed as (
    select
        scenario, fiscal_year, demand_field, substance_code,
        {{ times('use_t', 'release_percent / 100') }} as emission_t,
        'activity_x_factor' as method,
        uses.data_year
    from uses
    left join rates using (scenario, fiscal_year, demand_field)
),

surveyed as (
    select scenario, fiscal_year, demand_field, substance_code, emission_t, 'reported' as method, data_year
    from {{ source('inputs', 'voc_paint_surveyed_emissions') }}
)

{{ first_else('computed', 'surveyed', ['demand_field']) }}
