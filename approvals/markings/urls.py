from django.urls import path

from approvals.markings import views
from approvals.markings.forms import FILES
from approvals.markings.views import ArtworkView

urlpatterns = [
    path("approvals/<uuid:pk>/markings/", views.markings, name="markings"),
    *(
        path(
            f"approvals/<uuid:pk>/markings/{kind}.{suffix}",
            views.artwork_file,
            {"kind": kind, "suffix": suffix},
            name=f"markings-{kind}-{suffix}",
        )
        for kind, suffix in FILES
    ),
]


api_routes = [
    path(
        f"approvals/<uuid:pk>/markings/{kind}.{suffix}",
        ArtworkView.as_view(),
        {"kind": kind, "suffix": suffix},
        name=f"api-markings-{kind}-{suffix}",
    )
    for kind, suffix in FILES
]
