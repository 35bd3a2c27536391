"""Secrets at rest: hashed if they are only checked, and encrypted if they must be read again."""

import hashlib
from secrets import token_urlsafe

from cryptography.fernet import Fernet, MultiFernet
from django.conf import settings


def new_secret(prefix: str = "") -> str:
    return prefix + token_urlsafe(32)


def digest_of(secret: str) -> str:
    # A fast hash is enough: the secret is 256 random bits, not a password.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def encrypt(text: str) -> str:
    return _keys().encrypt(text.encode()).decode()


def decrypt(stored: str) -> str:
    return _keys().decrypt(stored).decode()


def _keys() -> MultiFernet:
    return MultiFernet(Fernet(key) for key in settings.ENCRYPTION_KEYS)
