"""Secrets that must be read again are stored under the installation's keys."""

from cryptography.fernet import Fernet, MultiFernet
from django.conf import settings


def encrypt(text: str) -> str:
    return _keys().encrypt(text.encode()).decode()


def decrypt(stored: str) -> str:
    return _keys().decrypt(stored).decode()


def _keys() -> MultiFernet:
    return MultiFernet(Fernet(key) for key in settings.ENCRYPTION_KEYS)
