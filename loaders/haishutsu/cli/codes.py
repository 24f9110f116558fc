"""`codes` and its subcommands."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, session
from haishutsu.cli.output import THEN_BUILD, counted, show, show_json, show_table

commands = typer.Typer(
    name="codes", no_args_is_help=True, help="Show and search the code lists, and add a substance, source or industry."
)


@commands.command("list")
def list_codes(
    name: Annotated[str | None, typer.Argument(metavar="[LIST]", show_default=False)] = None,
    as_json: JsonOption = False,
) -> None:
    """Show the lists, or the codes of one."""
    if as_json:
        show_json(session().list_code_lists() if name is None else session().list_codes(name))
    elif name is None:
        lists = session().list_code_lists().code_lists
        rows = [(each.code_list, f"{each.title_en} ({each.title_ja})", each.code_count) for each in lists]
        show_table(["list", "title", "codes"], rows, numbers_from=2)
    else:
        codes = session().list_codes(name).codes
        show_table(["code", "name_ja", "name_en"], [(each.code, each.name_ja, each.name_en) for each in codes])


@commands.command()
def find(
    text: Annotated[str, typer.Argument(metavar="TEXT", help="A name or a part of one, a CAS number, or a code.")],
    name: Annotated[str | None, typer.Option("--list", metavar="LIST", help="Search this list alone.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Find a code by its name, a synonym, its CAS number, or its number in another classification."""
    found = session().find_codes(text, code_list=name)
    if as_json or not found.codes:
        show(found, as_json, f"No code has {text} as its name or number, or as a part of a name.")
        return
    rows = [(c.code_list, c.code, c.name_ja, c.name_en, c.cas_number, c.found_by) for c in found.codes]
    show_table(["list", "code", "name_ja", "name_en", "cas_number", "found by"], rows)


@commands.command()
def add(
    name: Annotated[str, typer.Argument(metavar="LIST")],
    code: Annotated[str | None, typer.Argument(metavar="[CODE]", show_default=False)] = None,
    name_ja: Annotated[str | None, typer.Argument(metavar="[NAME_JA]", show_default=False)] = None,
    name_en: Annotated[str | None, typer.Argument(metavar="[NAME_EN]", show_default=False)] = None,
    file: Annotated[
        Path | None,
        typer.Option("--file", metavar="FILE", help="A table of code, name_ja and name_en.", readable=False),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Add a code, or a file of codes, to a list, for all scenarios; or rename those that you added."""
    if file is not None and code is None:
        added = session().add_codes(name, file)
        counts = Counter(each.change for each in added.codes)
        summary = f"Added {counted(counts['added'], 'code')} to {name}; it had {counts['unchanged']:,} already."
        renamed = f" Renamed {counted(counts['renamed'], 'code')}. {THEN_BUILD}" if counts["renamed"] else ""
        show(added, as_json, summary + renamed)
        return
    if file is not None or code is None or name_ja is None or name_en is None:
        raise typer.BadParameter("Give either CODE, NAME_JA and NAME_EN, or --file.")
    changed = session().add_code(name, code, name_ja, name_en)
    summaries = {
        "added": f"Added {code} ({name_ja}, {name_en}) to {name}. Files may now use it.",
        "renamed": f"Renamed {code} in {name} to {name_ja}, {name_en}. {THEN_BUILD}",
        "unchanged": f"{name} has {code} with these names already.",
    }
    show(changed, as_json, summaries[changed.change])


@commands.command()
def remove(
    name: Annotated[str, typer.Argument(metavar="LIST")],
    code: Annotated[str, typer.Argument(metavar="CODE")],
    as_json: JsonOption = False,
) -> None:
    """Remove a code that you added and that no scenario uses."""
    show(session().remove_code(name, code), as_json, f"Removed {code} from {name}.")
