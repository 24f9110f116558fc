{{ config(meta={'likely_input':
    'the one under `lacks`, which is empty in that year. For a part that has ceased, scale its activity by 0.'
}) }}

with missing as (
    {{ missing_parts('adhesives', {
        'prtr_adhesive_shipments': source('inputs', 'prtr_adhesive_shipments'),
        'prtr_tape_surveyed_releases': source('inputs', 'prtr_tape_surveyed_releases'),
    }) }}
)

select * from missing
where {{ is_estimated_by_source() }}
