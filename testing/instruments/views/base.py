"""What the equipment list's pages share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import wraps
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from pydantic import BaseModel

from accounts.models import Membership
from accounts.web import View, member_view, submit
from emissions.entry import sections_of
from ledger.refusals import ActError, BadInput, TooLarge
from testing.entry.fields import GeneratedForm
from testing.entry.reading import Typed, located, read_inputs
from testing.instruments.calibration_entries import add_certificate
from testing.instruments.forms import CertifiedForm
from testing.instruments.models import Owned
from testing.instruments.rules import check_may_keep, may_keep, today

Row = TypeVar("Row", bound=Owned)
Made = TypeVar("Made")


def laboratory_view(view: View) -> View:
    """For technical services and manufacturers. To an authority the page does not exist."""

    @wraps(view)
    def if_laboratory(request: HttpRequest, member: Membership, **kwargs: Any) -> HttpResponseBase:
        if not member.organisation.has_laboratory:
            raise Http404
        return view(request, member, **kwargs)

    return member_view(if_laboratory)


def found(rows: type[Row] | QuerySet[Row], member: Membership, pk: UUID) -> Row:
    return get_object_or_404(rows, service=member.organisation_id, pk=pk)


def page(request: HttpRequest, member: Membership, name: str, status: int = 200, **context: Any) -> HttpResponse:
    frame = {"may_keep": may_keep(member), "today": today(member)}
    return render(request, f"instruments/{name}.html", frame | context, status=status)


@dataclass(frozen=True)
class Declared:
    """The part of a form that comes from a declaration. Acts name its faults under `attr`."""

    model: type[BaseModel]
    title: str
    attr: str
    initial: Mapping[str, Any]
    without: tuple[str, ...] = ()


class EntryPage:
    """A form with a certificate and declared values, in which nothing typed or uploaded is lost."""

    def __init__(
        self,
        request: HttpRequest,
        member: Membership,
        kind: type[CertifiedForm],
        declared: Declared | None,
        **options: Any,
    ) -> None:
        check_may_keep(member)
        self._request, self._member, self._declared = request, member, declared
        self._faults: list[tuple[str, str]] = []
        is_posted = request.method == "POST"
        data, too_large = request.POST.copy(), ""
        if (upload := request.FILES.get("file")) and upload.size:
            try:
                data["certificate"] = str(add_certificate(member, upload).pk)
            except TooLarge as error:
                too_large = str(error)
        self.form = kind(member, *((data, request.FILES) if is_posted else ()), **options)
        if too_large:
            self.form.add_error("file", too_large)
        self.typed = Typed(dict(declared.initial) if declared else {})
        if declared and is_posted:
            self.typed = read_inputs(declared.model, request.POST, {}, finished=True)

    def attempt(self, action: Callable[..., Made]) -> Made | None:
        """Call the act with the form's values. None if nothing was posted, or something needs correcting."""

        def without_file(**values: Any) -> Made:
            return action(**{name: value for name, value in values.items() if name != "file"})

        submitted = submit(self._request, self.form, without_file, show=self._show)
        return submitted.result if submitted else None

    def _show(self, error: ActError) -> None:
        """Put bad input beside its field. Any other refusal gets a page of its own."""
        if not isinstance(error, BadInput):
            raise error
        for refusal in error.refusals:
            name, _dot, path = (refusal.attr or "").partition(".")
            if self._declared and name == self._declared.attr:
                # The key beside a field's label is for scripts.
                self._faults.append((path, str(refusal).replace(f" ({path.rpartition('.')[2]})", "", 1)))
            else:
                name = "file" if name == "certificate" else name
                self.form.add_error(name if name in self.form.fields else None, str(refusal))

    def context(self) -> dict[str, Any]:
        values = None
        if declared := self._declared:
            sections = [
                replace(section, fields=[field for field in section.fields if field.name not in declared.without])
                for section in sections_of(declared.model, declared.title)
            ]
            values = GeneratedForm(sections, self.typed, located(self.typed, self._faults), rows=10)
        return {
            "head": self.form,
            "form": values,
            "certificate": getattr(self.form, "cleaned_data", {}).get("certificate"),
            "status": 400 if self._faults or self.form.errors else 200,
        }

    def page(self, title: str, button: str, back: str) -> HttpResponse:
        return page(self._request, self._member, "entry", title=title, button=button, back=back, **self.context())
