from django.urls import reverse

from testing import signing
from testing.models import Signature, TestRun
from tests.testing.helpers import ordered_test


def test_a_missing_reason_keeps_the_others_and_one_reason_serves_the_rest(cast, web):
    test, client = ordered_test(cast, until="submitted"), web("signatory")
    url, typed = reverse("test-sign", args=[test.pk]), {"attest.calibration": "Certificates on file."}

    refused = client.post(url, typed)
    assert (refused.status_code, len(refused.context["form"].errors)) == (400, len(test.result.unchecked) - 1)
    assert 'value="Certificates on file."' in refused.text
    client.post(url, typed | {"common": "Cell log 12."})

    given = Signature.objects.get().attestations
    assert (given.pop("calibration"), set(given.values())) == ("Certificates on file.", {"Cell log 12."})


def test_a_signatory_does_not_sign_what_changed_after_the_page_was_opened(cast, web):
    test = ordered_test(cast, until="submitted")
    seen = test.revision
    signing.send_back(test, cast["engineer"], "One more look.")
    signing.submit(test, cast["engineer"])

    response = web("signatory").post(reverse("test-sign", args=[test.pk]), {"common": "Log.", "revision": seen})

    assert "Someone changed this" in response.text
    assert not Signature.objects.exists()


def test_voiding_leads_to_the_replacement_and_a_refused_reason_is_kept(cast, web):
    test, client = ordered_test(cast, until="evaluated"), web("engineer")
    url, typed = reverse("test-act", args=[test.pk]), {"act": "void", "reason": "The filter tore."}

    stale = client.post(url, typed | {"revision": 0})
    assert (stale.status_code, "The filter tore.</textarea>" in stale.text) == (409, True)
    assert web("manufacturer").post(url, typed).status_code == 403

    assert client.post(url, typed).url == TestRun.objects.get(replaces=test).get_absolute_url()
