from django import forms
from django.conf import settings
from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.debug import sensitive_post_parameters

from accounts.models import Membership
from accounts.web import attempt, member_view, reading_view, submit
from ledger.files import attachment
from reports.models import Seal
from reports.seals import acts
from reports.seals.keys import current_seal, warning_about


class CertificateForm(forms.Form):
    file = forms.FileField(
        label=_("Certificate with its private key"),
        help_text=_("PKCS #12 (.p12, .pfx), or one PEM file with key, certificate and any intermediate certificates."),
    )
    password = forms.CharField(
        label=_("The file's password"),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )


@sensitive_post_parameters("password")
@member_view
def seal(request: HttpRequest, member: Membership) -> HttpResponse:
    if member.organisation.kind not in acts.ISSUING_KINDS:
        raise Http404
    form = CertificateForm()
    if request.POST.get("act") == "generate":
        attempt(request, lambda: acts.generate_certificate(member), _("A generated certificate is now in use."))
        return redirect("seal")
    if request.method == "POST":
        form = CertificateForm(request.POST, request.FILES)

        def load(file: UploadedFile, password: str) -> None:
            acts.load_certificate(member, file.read(acts.LARGEST_FILE_BYTES + 1), password)

        if submit(request, form, load, _("Your certificate is now in use.")):
            return redirect("seal")
    in_use = current_seal(member.organisation)
    context = {
        "seal": in_use,
        "has_time_stamps": bool(settings.TIME_STAMP_URL),
        "warning": warning_about(in_use),
        "retired": Seal.objects.filter(organisation=member.organisation)
        .exclude(retired_at=None)
        .order_by("-retired_at"),
        "form": form if acts.keeps_the_seal(member) else None,
    }
    return render(request, "reports/seal.html", context)


@reading_view
def certificate(request: HttpRequest, member: Membership) -> FileResponse:
    """The public part, for recipients who want their PDF reader to trust it."""
    in_use = current_seal(member.organisation)
    if in_use is None:
        raise Http404
    return attachment(in_use.chain_pem.encode(), "seal-certificate.pem", "application/x-pem-file")
