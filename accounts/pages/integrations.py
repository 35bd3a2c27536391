"""API tokens and webhooks."""

from functools import partial
from uuid import UUID

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext_lazy as _

from accounts.models import Delivery, Membership, Scope, Webhook
from accounts.tokens import issue_token, revoke_token, tokens_visible_to
from accounts.web import act_and_return, button_view, member_view, only_once, posted, submit
from accounts.webhooks import subscriptions


class TokenForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=100, help_text=_("The program or machine that will use it."))
    scope = forms.ChoiceField(label=_("May"), choices=Scope, initial=Scope.WRITE)
    days = forms.TypedChoiceField(
        label=_("Expires"),
        coerce=int,
        initial=365,
        choices=[(30, _("In 30 days")), (90, _("In 90 days")), (365, _("In a year")), (0, _("Never"))],
    )


class WebhookForm(forms.Form):
    url = forms.CharField(label=_("Address to post events to"), max_length=2000, widget=forms.URLInput)


@member_view
def tokens(request: HttpRequest, member: Membership) -> HttpResponseBase:
    form = TokenForm(posted(request))
    made = submit(request, form, only_once(request, partial(issue_token, member)))
    context = {
        "form": TokenForm() if made else form,
        "secret": made.result if made else "",
        "tokens": tokens_visible_to(member).select_related("membership__user").order_by("-created_at"),
        "base_url": settings.BASE_URL,
    }
    return render(request, "accounts/tokens.html", context)


@button_view
def revoke(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    token = get_object_or_404(tokens_visible_to(member), pk=pk)
    return act_and_return(request, partial(revoke_token, member, token), _("The token is revoked."), "tokens")


@member_view
def webhooks(request: HttpRequest, member: Membership) -> HttpResponseBase:
    hooks, form = subscriptions.webhooks_of(member), WebhookForm(posted(request))
    made = submit(request, form, only_once(request, partial(subscriptions.add_webhook, member)))
    deliveries = Delivery.objects.filter(webhook__in=hooks).select_related("event", "webhook").order_by("-created_at")
    context = {
        "form": WebhookForm() if made else form,
        "secret": made.result if made else "",
        "webhooks": hooks,
        "deliveries": deliveries[:25],
    }
    return render(request, "accounts/webhooks.html", context)


@button_view
def try_webhook(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    action = partial(subscriptions.try_webhook, member, _own_webhook(member, pk))
    return act_and_return(request, action, _("A test event is on its way."), "webhooks")


@button_view
def remove_webhook(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    action = partial(subscriptions.remove_webhook, member, _own_webhook(member, pk))
    return act_and_return(request, action, _("The webhook is removed."), "webhooks")


def _own_webhook(member: Membership, pk: UUID) -> Webhook:
    return get_object_or_404(member.organisation.webhooks, pk=pk, is_active=True)
