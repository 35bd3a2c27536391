from django.urls import include, path
from rest_framework.routers import SimpleRouter

from accounts.api import views
from accounts.desk.api import NoteFileViewSet
from accounts.desk.views import note_file
from accounts.pages import home, integrations, members, organisations, work

administration = [
    path("organisations/", organisations.overview, name="administration"),
    path("countries/", organisations.countries, name="administration-countries"),
    path("organisations/new/<slug:kind>/", organisations.create, name="administration-create"),
    path("organisations/<uuid:pk>/", organisations.administered, name="administration-organisation"),
    path("administrators/invite/", members.invite_administrator, name="administrator-invite"),
    path("administrators/<uuid:pk>/remove/", members.remove_administrator, name="administrator-remove"),
]

urlpatterns = [
    path("", work.home, name="home"),
    path("search/", home.search, name="search"),
    path("accounts/", include("accounts.signin.urls")),
    path("administration/", include(administration)),
    path("join/<slug:secret>/", members.join, name="invitation"),
    path("profile/", home.profile, name="profile"),
    path("demo/switch/", home.switch_demo_role, name="demo-switch"),
    path("organisation/", organisations.own, name="organisation"),
    path("organisations/<uuid:pk>/edit/", organisations.edit, name="organisation-edit"),
    path("organisations/<uuid:pk>/invite/", members.invite, name="member-invite"),
    path("invitations/<uuid:pk>/withdraw/", members.withdraw_invitation, name="invitation-withdraw"),
    path("members/<uuid:pk>/switch/", home.switch, name="member-switch"),
    path("members/<uuid:pk>/roles/", members.roles, name="member-roles"),
    path("members/<uuid:pk>/remove/", members.remove, name="member-remove"),
    path("members/<uuid:pk>/reset-second-factor/", members.reset_second_factor, name="member-reset-second-factor"),
    path("tokens/", integrations.tokens, name="tokens"),
    path("tokens/<uuid:pk>/revoke/", integrations.revoke, name="token-revoke"),
    path("webhooks/", integrations.webhooks, name="webhooks"),
    path("webhooks/<uuid:pk>/try/", integrations.try_webhook, name="webhook-try"),
    path("webhooks/<uuid:pk>/remove/", integrations.remove_webhook, name="webhook-remove"),
    path("directory/", organisations.directory_page, name="directory"),
    path("directory/<uuid:pk>/designate/", organisations.designate, name="designation-begin"),
    path("directory/<uuid:pk>/end-designation/", organisations.end_designation, name="designation-end"),
    path("representatives/", organisations.representatives, name="representatives"),
    path("representatives/<uuid:pk>/end/", organisations.end_accreditation, name="accreditation-end"),
    path("notes/<uuid:pk>/file/", note_file, name="note-file"),
    path("notifications/", home.inbox, name="notifications"),
    path("notifications/<uuid:pk>/", home.open_notification, name="notification-open"),
]


router = SimpleRouter(use_regex_path=False)
router.register("organisations", views.OrganisationViewSet, basename="api-organisation")
router.register("accreditations", views.AccreditationViewSet, basename="api-accreditation")
router.register("events", views.EventViewSet, basename="api-event")

api_routes = [
    path("me/", views.MeView.as_view(), name="api-me"),
    path("me/organisation/", views.OwnOrganisationView.as_view(), name="api-me-organisation"),
    path("notes/<uuid:pk>/file/", NoteFileViewSet.as_view({"get": "file"}), name="api-note-file"),
    *router.urls,
]
