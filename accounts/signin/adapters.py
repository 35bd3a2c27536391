import logging
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.base import AuthProcess
from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.urls import reverse

from accounts import secrets
from accounts.mail import queue_secret_mail
from ledger.models import NO_CASE

logger = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def is_reauthentication_required(self, *, app: str, **options: Any) -> bool:
        """A user of single sign-on has no password to give again, and must still be able to add a second factor."""
        has_a_way = bool(self.get_reauthentication_methods(self.request.user))
        return has_a_way and super().is_reauthentication_required(app=app, **options)

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("profile")

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        """By a job, so that neither delay nor failure tells whether the address has an account."""
        site = {"name": "Typemark", "domain": settings.BASE_URL}
        message = self.render_mail(template_prefix, email, {"email": email, **context, "current_site": site})
        queue_secret_mail(NO_CASE, email, message.subject, message.body)


class SocialAdapter(DefaultSocialAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest, sociallogin: Any) -> bool:
        """Asked only when the identity opens no account."""
        logger.warning("Single sign-on opened no account: %s", self._why_no_account(sociallogin))
        return False

    def _why_no_account(self, login: Any) -> str:
        if not login.email_addresses:
            return "the provider sent no e-mail address."
        address = login.email_addresses[0]
        domain = address.email.rpartition("@")[2]
        if not address.verified:
            return f"the provider does not call the address at {domain} verified. See TYPEMARK_OIDC_TRUST_ADDRESSES."
        if not self.can_authenticate_by_email(login, address.email):
            return f"{domain} is not in TYPEMARK_OIDC_DOMAINS."
        return f"no user has the address, which is at {domain}."

    def on_authentication_error(
        self, request: HttpRequest, provider: Any, error: Any = None, exception: Exception | None = None, **_: Any
    ) -> None:
        if exception:
            cause = " ".join(str(each) or type(each).__name__ for each in (exception, exception.__cause__) if each)
        elif said := request.GET.get("error"):
            cause = f"The provider answered {said}. {request.GET.get('error_description', '')}"
        else:
            cause = "The browser came back without a code, or from a sign-in that it did not start here."
        logger.warning("Single sign-on failed: %s", cause[:500])

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        """An identity is tied to an account by its address alone. One tied by hand would outlast a password reset."""
        if sociallogin.state.get("process") == AuthProcess.CONNECT:
            raise PermissionDenied

    def can_authenticate_by_email(self, login: Any, email: str) -> bool:
        return email.rpartition("@")[2].lower() in settings.OIDC_DOMAINS

    def is_email_verified(self, provider: Any, email: str) -> bool:
        """For a provider that vouches for its addresses without saying so in a claim."""
        return bool(settings.OIDC_TRUSTS_ADDRESSES)


class SecondFactorAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    def encrypt(self, text: str) -> str:
        return secrets.encrypt(text)

    def decrypt(self, encrypted_text: str) -> str:
        return secrets.decrypt(encrypted_text)
