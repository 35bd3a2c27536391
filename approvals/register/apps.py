from django.apps import AppConfig


class RegisterConfig(AppConfig):
    name = "approvals.register"

    def ready(self) -> None:
        from approvals.register import distribution, indexing  # noqa: F401  (their receivers)
