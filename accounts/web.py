"""What every page shares: the acting member, submitting a form, showing refusals, and the look of fields."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, Generic, TypeVar, cast

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.forms import BaseForm, BoundField, CheckboxInput, DateInput, Form, RadioSelect, Select, Widget
from django.forms.renderers import TemplatesSetting
from django.forms.widgets import CheckboxSelectMultiple
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_stubs_ext import StrOrPromise

from accounts import widgets
from accounts.middleware import member_of
from accounts.models import User
from accounts.permissions import Keeper
from accounts.secrets import digest_of
from ledger.models import Subject
from ledger.refusals import ActError, NotYours, Refusal, Refused

View = Callable[..., HttpResponseBase]
T = TypeVar("T")

_LAST_SENT = "last_form_with_a_secret"


def member_view(view: View) -> View:
    """Call `view(request, member, …)` for a signed-in member. A refusal that it lets through becomes a page."""

    @wraps(view)
    def with_member(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        member = member_of(request)
        if member is None:
            return redirect("home")
        return view(request, member, *args, **kwargs)

    return never_cache(login_required(refusals_as_page(with_member)))


def reading_view(view: View) -> View:
    """A `member_view` that takes no form."""
    return require_safe(member_view(view))


def button_view(view: View) -> View:
    """A `member_view` that is only ever posted to."""
    return require_POST(member_view(view))


def refusals_as_page(view: View) -> View:
    @wraps(view)
    def explaining(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, *args, **kwargs)
        except ActError as error:
            return render(request, "refused.html", {"refusals": error.refusals}, status=error.status)

    return explaining


def expect_revision(request: HttpRequest, subject: Subject) -> None:
    """Have the next act refuse if the subject changed after the posted form was shown."""
    subject.expected_revisions = [seen] if (seen := request.POST.get("revision")) else None


def attempt(request: HttpRequest, action: Callable[[], object], done: StrOrPromise = "") -> bool:
    """Run an act that has no form, and say in a message how it went."""

    def show(error: ActError) -> None:
        for refusal in error.refusals:
            messages.error(request, str(refusal))

    no_fields = Form({})
    return bool(submit(request, no_fields, action, done, show))


@dataclass(frozen=True)
class Submitted(Generic[T]):
    result: T


def submit(
    request: HttpRequest,
    form: BaseForm,
    action: Callable[..., T],
    done: StrOrPromise = "",
    show: Callable[[ActError], None] | None = None,
) -> Submitted[T] | None:
    """Call the act with a valid form's values. None if the form is unbound, invalid or refused: show it again.

    Refusals go onto the form, so that what was typed stays, unless `show` places them.
    """
    if not form.is_valid():
        return None
    try:
        result = action(**form.cleaned_data)
    except NotYours:
        raise
    except ActError as error:
        if show:
            show(error)
        else:
            for refusal in error.refusals:
                form.add_error(refusal.attr if refusal.attr in form.fields else None, str(refusal))
        return None
    if done:
        messages.success(request, done)
    return Submitted(result)


def form_page(
    request: HttpRequest,
    form: BaseForm,
    action: Callable[..., T],
    done: StrOrPromise,
    *,
    title: StrOrPromise,
    button: StrOrPromise,
    back: str,
    onward: Callable[[T], HttpResponse] | None = None,
    template: str = "accounts/form.html",
    **context: Any,
) -> HttpResponse:
    """A page with one form for one act. Once that is done, it leads `back`, unless `onward` gives another answer."""
    if submitted := submit(request, form, action, done):
        return onward(submitted.result) if onward else redirect(back)
    return render(request, template, {"form": form, "title": title, "button": button, "back": back, **context})


def only_once(request: HttpRequest, action: Callable[..., T]) -> Callable[..., T]:
    """For an act whose answer shows a secret, and so cannot redirect: reloading that page must not do it again.

    Each showing of a form has a CSRF token of its own, so only a reload sends the same fields twice.
    """

    def unless_reloaded(**values: Any) -> T:
        sent = digest_of(request.path + request.POST.urlencode())
        if request.session.get(_LAST_SENT) == sent:
            text = _("This was done already, so nothing new was made. What you copied then still works.")
            raise Refused(Refusal("reloaded", text))
        result = action(**values)
        request.session[_LAST_SENT] = sent
        return result

    return unless_reloaded


def posted(request: HttpRequest) -> Any:
    """The data to bind a form to."""
    return request.POST if request.method == "POST" else None


def date_input() -> DateInput:
    return DateInput({"type": "date"}, "%Y-%m-%d")


class BootstrapField(BoundField):
    def build_widget_attrs(self, attrs: dict[str, Any], widget: Widget | None = None) -> dict[str, Any]:
        widget = widget or self.field.widget
        if isinstance(widget, CheckboxInput):
            look = "form-check-input"
        elif isinstance(widget, RadioSelect | CheckboxSelectMultiple):
            look = ""
        else:
            look = "form-select" if isinstance(widget, Select) else "form-control"
        # The sign-in library repeats each label inside its field, where it looks like a value.
        if type(self.form).__module__.startswith("allauth."):
            widget.attrs.pop("placeholder", None)
        classes = [widget.attrs.get("class"), look, "is-invalid" if self.errors else ""]
        return {**super().build_widget_attrs(attrs, widget), "class": " ".join(filter(None, classes))}


class BootstrapRenderer(TemplatesSetting):
    form_template_name = "parts/form.html"
    field_template_name = "parts/field.html"
    bound_field_class = BootstrapField

    def render(self, template_name: str, context: dict[str, Any], request: HttpRequest | None = None) -> str:
        write = widgets.BY_TEMPLATE.get(template_name)
        return write(context["widget"]) if write else super().render(template_name, context, request)


def user_view(view: View) -> View:
    """Call `view(request, user, …)` for anyone signed in."""

    @wraps(view)
    def with_user(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        return view(request, request.user, *args, **kwargs)

    return never_cache(login_required(refusals_as_page(with_user)))


def administrator_view(view: View) -> View:
    @wraps(view)
    def if_administrator(request: HttpRequest, user: User, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not user.is_administrator:
            raise Http404
        return view(request, user, *args, **kwargs)

    return user_view(if_administrator)


def keeper_of(request: HttpRequest) -> Keeper:
    return member_of(request) or cast(User, request.user)


def act_and_return(request: HttpRequest, action: Callable[[], object], done: StrOrPromise, to: str) -> HttpResponseBase:
    attempt(request, action, done)
    return redirect(to)
