"""How the demo's stories are told, and its ties between organisations."""

from collections.abc import Callable, Iterator, Mapping

from django.utils.translation import gettext_lazy as _

from accounts.designations import designate
from accounts.models import Activity, Membership

# Each part that a visitor can take, with its name and what to try as it.
ROLES = (
    ("authority", _("Authority"), _("Examine a submitted application, then grant one whose tests have passed.")),
    ("manufacturer", _("Manufacturer"), _("Answer a returned application, read a listing, or draw a data plate.")),
    (
        "engineer",
        _("Engineer"),
        _("Enter a test or import a bed's file, and follow each number to its formula."),
    ),
    ("signatory", _("Signatory"), _("Review a test that someone else entered, and sign its report.")),
    ("factory_engineer", _("Factory engineer"), _("Upload a witnessed test, or evaluate a private trial run.")),
    ("second_officer", _("Second officer"), _("Countersign a decision, once the authority requires that.")),
    ("other_authority", _("Other authority"), _("Read the decisions that another country has communicated.")),
    ("other_service", _("Other service"), _("See how little a laboratory outside a case can read.")),
    ("rival", _("Rival"), _("Look for the other manufacturer's files, and find none.")),
    ("administrator", _("Administrator"), _("Add an organisation, and watch the queue of jobs.")),
)

Cast = Mapping[str, Membership]
# A generator that does acts, and between them yields how many working days pass.
Story = Iterator[int]
# Takes the number of working days since a story began, and the story.
Teller = Callable[[int, Story], None]


def at_once(began: int, story: Story) -> None:
    """Tell a story today, without its pauses. `typemark.demo.calendar` has the teller that keeps them."""
    for _pause in story:
        pass


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(395, _designations(cast))


def _designations(cast: Cast) -> Story:
    designate(cast["authority"], cast["engineer"].organisation, Activity.BOTH)
    yield 8
    designate(cast["other_authority"], cast["engineer"].organisation)
