from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.module_loading import autodiscover_modules


class LedgerConfig(AppConfig):
    name = "ledger"

    def ready(self) -> None:
        from ledger import triggers

        post_migrate.connect(triggers.after_migrate, sender=self)
        autodiscover_modules("jobs")
