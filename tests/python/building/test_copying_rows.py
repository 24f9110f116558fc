"""New rows reach `inventory` without a check of each one, and yet nothing is let through or missed."""

from faults import OLD, change_both_inputs, releases

pytest_plugins = ["small_fixtures"]

USERS_TRIGGER = """
    create table public.seen (prefecture_code text);
    create function public.see() returns trigger language plpgsql as
        $$ begin insert into public.seen values (new.prefecture_code); return new; end $$;
    create trigger see after insert on inventory.shares for each row execute function public.see();
"""


def test_a_code_that_its_dimension_lacks_is_not_published(small, next_release):
    with (next_release / "models/marts/shares.sql").open("a") as model:
        model.write("""
            union all select case year when 2025 then 'unknown' else 'mine' end, year, '13', 1
            from generate_series(2020, 2030) as year
            where exists (select from {{ source('inputs', 'establishments') }} where fiscal_year = 2004)
        """)
    assert "shares_scenario" in small.with_variables(HAISHUTSU_PROJECT=next_release).refusal("build")
    assert small.value("select max(fiscal_year) from inventory.shares") == 2004
    assert releases(small) == OLD


def test_a_users_trigger_sees_every_new_row(small):
    small.execute(USERS_TRIGGER)
    change_both_inputs(small)
    small.do("build")
    assert small.value("select array_agg(prefecture_code order by prefecture_code) from public.seen") == ["13", "36"]
