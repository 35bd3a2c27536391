"""The exchange with the OpenID provider, where django-allauth's own falls short."""

from collections.abc import Callable
from typing import Any
from urllib.parse import quote_plus

from allauth.socialaccount.helpers import render_authentication_error
from allauth.socialaccount.models import SocialApp
from allauth.socialaccount.providers.oauth2.client import OAuth2Client, OAuth2Error
from allauth.socialaccount.providers.oauth2.views import OAuth2CallbackView, OAuth2LoginView
from allauth.socialaccount.providers.openid_connect.views import OpenIDConnectOAuth2Adapter
from allauth.utils import get_request_param
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.crypto import salted_hmac
from requests import RequestException

_NEEDED = ("issuer", "authorization_endpoint", "token_endpoint", "jwks_uri")


def _nonce(state: str) -> str:
    """The state is random, used once and tied to the browser's session, and so is what derives from it."""
    return salted_hmac("accounts.signin.oidc.nonce", state, algorithm="sha256").hexdigest()


class Client(OAuth2Client):  # type: ignore[misc]
    consumer_key: str
    consumer_secret: str

    def get_redirect_url(self, authorization_url: str, scope: Any, extra_params: dict[str, str]) -> Any:
        return super().get_redirect_url(authorization_url, scope, extra_params | {"nonce": _nonce(self.state)})

    def get_access_token(self, *args: Any, **kwargs: Any) -> Any:
        """RFC 6749 2.3.1 has id and secret form-encoded for Basic. Some providers, as Glewlwyd, do not decode them."""
        plain = self.consumer_key, self.consumer_secret
        encoded = quote_plus(self.consumer_key), quote_plus(self.consumer_secret)
        if self.basic_auth and encoded != plain:
            self.consumer_key, self.consumer_secret = encoded
            try:
                return super().get_access_token(*args, **kwargs)
            except OAuth2Error:
                self.consumer_key, self.consumer_secret = plain
        return super().get_access_token(*args, **kwargs)


class Exchange(OpenIDConnectOAuth2Adapter):  # type: ignore[misc]
    client_class = Client

    def get_provider(self) -> Any:
        provider = super().get_provider()
        provider.oauth2_adapter_class = Exchange  # the provider makes an adapter of its own for the redirect
        return provider

    def check_discovery(self) -> None:
        if missing := [key for key in _NEEDED if key not in self.openid_config]:
            raise OAuth2Error(f"The discovery document has no {', '.join(missing)}.")

    def complete_login(self, request: HttpRequest, app: SocialApp, token: Any, **kwargs: Any) -> Any:
        if not (signed := kwargs["response"].get("id_token")):
            raise OAuth2Error("The provider sent no ID token.")
        claims = self._decode_id_token(app, signed)
        if claims.get("nonce") != _nonce(get_request_param(request, "state")):
            raise OAuth2Error("The ID token does not have the nonce of this sign-in.")
        user = self._fetch_user_info(token.token) if "userinfo_endpoint" in self.openid_config else claims
        # OpenID Connect Core 5.3.2
        if not claims.get("sub") or user.get("sub") != claims["sub"]:
            raise OAuth2Error("The ID token and the user information do not name the same subject.")
        # Either may hold the address. `email_verified` counts only for the address that it came with.
        if user.get("email") in (None, "", claims.get("email")):
            stated = {key: claims[key] for key in ("email", "email_verified") if key in claims}
            user = stated | {key: value for key, value in user.items() if value not in (None, "")}
        login = self.get_provider().sociallogin_from_response(request, {"userinfo": user, "id_token": claims})
        login.state["id_token"] = signed
        return login


def _step(view: Any, asks_on: str) -> Callable[[HttpRequest, str], HttpResponse]:
    """A provider that is away or misconfigured gives the page of a failed sign-in, and a line in the log."""

    def step(request: HttpRequest, provider_id: str) -> HttpResponse:
        exchange = Exchange(request, provider_id)
        try:
            provider = exchange.get_provider()
        except SocialApp.DoesNotExist:
            raise Http404 from None
        response: HttpResponse
        try:
            if request.method == asks_on:
                exchange.check_discovery()
            response = view.adapter_view(exchange)(request)
        except (RequestException, OAuth2Error) as error:
            response = render_authentication_error(request, provider, exception=error)
        return response

    return step


login = _step(OAuth2LoginView, asks_on="POST")
callback = _step(OAuth2CallbackView, asks_on="GET")
