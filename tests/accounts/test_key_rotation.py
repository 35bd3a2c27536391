from allauth.mfa.models import Authenticator
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP
from cryptography.fernet import Fernet

from accounts.invitations import invite
from accounts.key_rotation import reencrypt_secrets
from accounts.models import Webhook
from accounts.secrets import decrypt, encrypt


def test_after_rotation_the_old_key_can_go(cast, settings, run_jobs, mailoutbox):
    member = cast["manufacturer"]
    TOTP.activate(member.user, "SECRET")
    codes = RecoveryCodes.activate(member.user).get_unused_codes()
    link = invite(member, member.organisation, "new@example.org", ["applicant"])
    member.organisation.webhooks.create(encrypted_url=encrypt("a"), encrypted_secret=encrypt("b"), created_by=member)

    settings.ENCRYPTION_KEYS = [Fernet.generate_key(), *settings.ENCRYPTION_KEYS]
    assert reencrypt_secrets() == 4
    settings.ENCRYPTION_KEYS = settings.ENCRYPTION_KEYS[:1]

    assert decrypt(Authenticator.objects.get(type="totp").data["secret"]) == "SECRET"
    assert Authenticator.objects.get(type="recovery_codes").wrap().get_unused_codes() == codes
    assert [decrypt(each) for each in Webhook.objects.values_list("encrypted_url", "encrypted_secret")[0]] == ["a", "b"]
    run_jobs()
    assert link in mailoutbox[0].body
