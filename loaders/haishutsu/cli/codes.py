"""`codes` and its subcommands."""

from typing import Annotated

import typer

from haishutsu.cli.output import say, show_table
from haishutsu.cli.scenarios import THEN_BUILD
from haishutsu.store.editing.new_codes import add_code, remove_code
from haishutsu.store.log.codes import code_lists_in_force, find_code_list
from haishutsu.store.opening import open_store

commands = typer.Typer(
    name="codes", no_args_is_help=True, help="Show the code lists, and add a substance, source or industry."
)


@commands.command("list")
def list_codes(name: Annotated[str | None, typer.Argument(metavar="[LIST]", show_default=False)] = None) -> None:
    """Show the lists, or the codes of one."""
    with open_store() as connection:
        if name is None:
            lists = sorted(code_lists_in_force(connection).items())
            rows = [(each, f"{found.title_en} ({found.title_ja})", len(found.codes)) for each, found in lists]
            show_table(["list", "title", "codes"], rows, numbers_from=2)
        else:
            codes = find_code_list(connection, name).codes.values()
            show_table(["code", "name_ja", "name_en"], [(each.code, each.name_ja, each.name_en) for each in codes])


@commands.command()
def add(
    name: Annotated[str, typer.Argument(metavar="LIST")],
    code: Annotated[str, typer.Argument(metavar="CODE")],
    name_ja: Annotated[str, typer.Argument(metavar="NAME_JA")],
    name_en: Annotated[str, typer.Argument(metavar="NAME_EN")],
) -> None:
    """Add a code to a list, for all scenarios; or rename one that you added."""
    with open_store() as connection:
        is_new = add_code(connection, name, code, name_ja, name_en)
    if is_new:
        say(f"Added {code} ({name_ja}, {name_en}) to {name}. Files may now use it.")
    else:
        say(f"Renamed {code} in {name} to {name_ja}, {name_en}. {THEN_BUILD}")


@commands.command()
def remove(
    name: Annotated[str, typer.Argument(metavar="LIST")], code: Annotated[str, typer.Argument(metavar="CODE")]
) -> None:
    """Remove a code that you added and that no scenario uses."""
    with open_store() as connection:
        remove_code(connection, name, code)
    say(f"Removed {code} from {name}.")
