"""Changes to how a user signs in go into the audit trail."""

from collections.abc import Callable
from typing import Any

from allauth.account import signals as account
from allauth.mfa import signals as second_factor

from accounts.models import User
from ledger.audit import act, record

_ACTIONS = {
    account.password_set: "set_password",
    account.password_changed: "change_password",
    account.password_reset: "reset_password",
    second_factor.authenticator_added: "add_second_factor",
    second_factor.authenticator_removed: "remove_second_factor",
    second_factor.authenticator_reset: "renew_recovery_codes",
}


def record_sign_in_changes() -> None:
    for signal, action in _ACTIONS.items():
        signal.connect(_recorder(action), weak=False, dispatch_uid=action)


def _recorder(action: str) -> Callable[..., None]:
    def note(user: User, **_: Any) -> None:
        with act(user.pk):
            record(user, action, user)

    return note
