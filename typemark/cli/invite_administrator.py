"""`typemark invite-administrator`: the way back in when no administrator can sign in."""

import argparse

from django.conf import settings

from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder

add_arguments = add_data_option


def run(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)

    from accounts.invitations import administrator_link

    print(f"Create an administrator with this one-time link:\n{settings.BASE_URL}{administrator_link()}")
    return 0
