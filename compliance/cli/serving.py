"""`inmuniza serve` and `inmuniza user`."""

import socket
import sys
from collections.abc import Sequence
from getpass import getpass
from pathlib import Path

from compliance.cli.console import Exit, Stop, show
from compliance.i18n import Translator
from compliance.web.accounts import Accounts, Role


def serve_command(data: Path, host: str, port: int, names: Sequence[str], say: Translator) -> Exit:
    import uvicorn

    from compliance.web.app import check_exposure, create_app

    check_exposure(Accounts(data), host, names)
    # Bound before the application is built, so that a second start disturbs no running job.
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, OverflowError) as error:
        raise Stop(
            say("cli.error.listen", host=host, port=port, reason=error), Exit.BROKEN
        ) from error
    with listener:
        app = create_app(data, host, names)
        name = f"[{host}]" if ":" in host else host
        show(
            say(
                "cli.serve.ready",
                address=f"http://{name}:{listener.getsockname()[1]}",
                data=data.resolve(),
            )
        )
        uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run(
            [listener]
        )
    return Exit.OK


def add_user_command(data: Path, name: str, role: Role, say: Translator) -> Exit:
    """The password is never an argument, which other users of the machine could read."""
    if sys.stdin.isatty():
        password = getpass(say("cli.user.password"))
        if password != getpass(say("cli.user.again")):
            raise Stop(say("cli.error.passwords_differ"))
    else:
        password = sys.stdin.readline().rstrip("\r\n")
    Accounts(data).set_user(name, password, role)
    return users_command(data, say)


def users_command(data: Path, say: Translator, remove: str | None = None) -> Exit:
    accounts = Accounts(data)
    if remove is not None:
        accounts.remove_user(remove)
    lines = [f"{user.name}: {say(f'web.role.{user.role}')}" for user in accounts.users()]
    show("\n".join(lines) or say("cli.user.none"))
    return Exit.OK
