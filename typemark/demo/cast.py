"""Fictional organisations and their members."""

from typing import NamedTuple

from accounts.models import Kind, Membership, Organisation, Role, User


class Body(NamedTuple):
    kind: Kind
    name: str
    address: str
    city: str
    country_number: int | None = None
    time_zone: str = "Europe/Amsterdam"


MAKER = Body(Kind.MANUFACTURER, "Example Engine Works", "1 Specimen Road\n1000 Exampleton", "Exampleton")
RIVAL = Body(Kind.MANUFACTURER, "Fictional Diesel Company", "2 Sample Street\n2000 Mockford", "Mockford")
SERVICE = Body(Kind.TECHNICAL_SERVICE, "Demo Emissions Laboratory", "3 Test Bed Lane\n3000 Demoville", "Demoville")
OTHER_SERVICE = Body(Kind.TECHNICAL_SERVICE, "Sample Test Centre", "4 Dummy Drive\n4000 Sampleby", "Sampleby")
AUTHORITY = Body(Kind.AUTHORITY, "Demo Approval Authority", "5 Placeholder Square\n5000 Demoville", "Demoville", 4)
OTHER_AUTHORITY = Body(
    Kind.AUTHORITY, "Example Vehicle Office", "6 Model Avenue\n6000 Musterstadt", "Musterstadt", 1, "Europe/Berlin"
)

PARTS = {
    "manufacturer": ("Demo Applicant", MAKER, [Role.APPLICANT, Role.MANAGER]),
    "factory_engineer": ("Factory Engineer", MAKER, [Role.ENGINEER]),
    "rival": ("Rival Applicant", RIVAL, [Role.APPLICANT, Role.MANAGER]),
    "engineer": ("Demo Engineer", SERVICE, [Role.ENGINEER]),
    "signatory": ("Demo Signatory", SERVICE, [Role.SIGNATORY, Role.ENGINEER, Role.MANAGER]),
    "other_service": ("Other Engineer", OTHER_SERVICE, [Role.ENGINEER, Role.SIGNATORY, Role.MANAGER]),
    "authority": ("Demo Officer", AUTHORITY, [Role.OFFICER, Role.MANAGER]),
    "second_officer": ("Second Officer", AUTHORITY, [Role.OFFICER]),
    "other_authority": ("Other Officer", OTHER_AUTHORITY, [Role.OFFICER, Role.MANAGER]),
}


# Has a button in the role bar, but no place in demo.json: an administrator has no organisation and no token.
ADMINISTRATOR = "administrator"


def email_of(part: str) -> str:
    return f"{part}@example.org"


def create_cast(password_hash: str) -> dict[str, Membership]:
    bodies = dict.fromkeys(body for _, body, _ in PARTS.values())
    organisations = {body: Organisation.objects.create(**body._asdict()) for body in bodies}
    return {
        part: Membership.objects.create(
            user=User.objects.create(email=email_of(part), name=name, password=password_hash),
            organisation=organisations[body],
            roles=[role.value for role in roles],
        )
        for part, (name, body, roles) in PARTS.items()
    }


def complete_cast() -> None:
    """Add the administrator, and the members whom an earlier release's demo lacks, with the others' password."""
    for part, beside in (("factory_engineer", "manufacturer"), ("second_officer", "authority")):
        colleague = Membership.objects.filter(user__email=email_of(beside)).earliest("created_at")
        password, (name, _body, roles) = colleague.user.password, PARTS[part]
        user = User.objects.get_or_create(email=email_of(part), defaults={"name": name, "password": password})[0]
        Membership.objects.get_or_create(user=user, organisation=colleague.organisation, defaults={"roles": roles})
    details = {"name": "Demo Administrator", "password": password, "is_administrator": True}
    User.objects.get_or_create(email=email_of(ADMINISTRATOR), defaults=details)
