from django.apps import AppConfig


class OperationsConfig(AppConfig):
    name = "typemark.operations"

    def ready(self) -> None:
        from typemark.wiring import connect_receivers

        connect_receivers()
