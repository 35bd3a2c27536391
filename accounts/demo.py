"""How the demo's stories are told, and its ties between organisations."""

from collections.abc import Callable, Iterator, Mapping

from accounts.designations import designate
from accounts.models import Activity, Membership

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
