"""`codes` and its subcommands."""

from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, session
from haishutsu.cli.output import THEN_BUILD, show, show_json, show_table

commands = typer.Typer(
    name="codes", no_args_is_help=True, help="Show the code lists, and add a substance, source or industry."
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
def add(
    name: Annotated[str, typer.Argument(metavar="LIST")],
    code: Annotated[str, typer.Argument(metavar="CODE")],
    name_ja: Annotated[str, typer.Argument(metavar="NAME_JA")],
    name_en: Annotated[str, typer.Argument(metavar="NAME_EN")],
    as_json: JsonOption = False,
) -> None:
    """Add a code to a list, for all scenarios; or rename one that you added."""
    changed = session().add_code(name, code, name_ja, name_en)
    if changed.change == "added":
        show(changed, as_json, f"Added {code} ({name_ja}, {name_en}) to {name}. Files may now use it.")
    else:
        show(changed, as_json, f"Renamed {code} in {name} to {name_ja}, {name_en}. {THEN_BUILD}")


@commands.command()
def remove(
    name: Annotated[str, typer.Argument(metavar="LIST")],
    code: Annotated[str, typer.Argument(metavar="CODE")],
    as_json: JsonOption = False,
) -> None:
    """Remove a code that you added and that no scenario uses."""
    show(session().remove_code(name, code), as_json, f"Removed {code} from {name}.")
