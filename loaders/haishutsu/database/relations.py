"""What the schema `inventory` holds, as the database itself describes it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.database.connection import Connection

# A relation that a user made in the schema is listed too.
RELATIONS = """
    select oid, relname, relkind = 'v', coalesce(obj_description(oid, 'pg_class'), '')
    from pg_class
    where relnamespace = to_regnamespace('inventory') and relkind in ('r', 'v')
    order by relname
"""
COLUMNS = """
    select attrelid, attname, format_type(atttypid, atttypmod), coalesce(col_description(attrelid, attnum), '')
    from pg_attribute
    where attrelid = any(%s) and attnum > 0 and not attisdropped
    order by attnum
"""
INDEXES = """
    select indrelid, indisprimary, array_agg(attname::text order by position) as names
    from pg_index
    cross join unnest(indkey) with ordinality as keys (number, position)
    join pg_attribute on (attrelid, attnum) = (indrelid, number)
    where indrelid = any(%s)
    group by indexrelid, indrelid, indisprimary
    order by names
"""
FOREIGN_KEYS = """
    select conrelid, attname, confrelid
    from pg_constraint
    join pg_attribute on attrelid = conrelid and array[attnum] = conkey
    where contype = 'f' and conrelid = any(%s)
"""
READS = """
    select distinct ev_class, refobjid
    from pg_rewrite
    join pg_depend on (classid, objid, refclassid) = ('pg_rewrite'::regclass, pg_rewrite.oid, 'pg_class'::regclass)
    where ev_class = any(%s) and refobjid <> ev_class
    order by 1, 2
"""


@dataclass(frozen=True)
class Column:
    """`refers_to` is the table whose primary key it holds."""

    name: str
    data_type: str
    comment: str
    refers_to: str | None


@dataclass(frozen=True)
class PublishedRelation:
    name: str
    is_view: bool
    comment: str
    columns: Mapping[str, Column]
    primary_key: Sequence[str]
    indexes: Sequence[Sequence[str]]


def read_relations(connection: Connection) -> dict[str, PublishedRelation]:
    """A view can have no foreign key, so its columns take those of their namesakes in the tables that it reads."""
    found = connection.execute(RELATIONS).fetchall()
    names = {oid: name for oid, name, *_ in found}
    columns, indexes, foreign_keys, reads = (
        connection.execute(query, [list(names)]).fetchall() for query in (COLUMNS, INDEXES, FOREIGN_KEYS, READS)
    )

    def references(oid: int) -> Iterator[tuple[str, str]]:
        yield from ((column, names[to]) for table, column, to in foreign_keys if table == oid and to in names)
        for view, parent in reads:
            if view == oid:
                yield from references(parent)

    relations = {}
    for oid, name, is_view, comment in found:
        targets = dict(references(oid))
        relations[name] = PublishedRelation(
            name,
            is_view,
            comment,
            {each: Column(each, kind, text, targets.get(each)) for table, each, kind, text in columns if table == oid},
            next((keys for table, is_primary, keys in indexes if table == oid and is_primary), []),
            [keys for table, is_primary, keys in indexes if table == oid and not is_primary],
        )
    return relations
