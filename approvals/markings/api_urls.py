from django.urls import path

from approvals.markings.api import ArtworkView
from approvals.markings.forms import FILES

urlpatterns = [
    path(
        f"approvals/<uuid:pk>/markings/{kind}.{suffix}",
        ArtworkView.as_view(),
        {"kind": kind, "suffix": suffix},
        name=f"api-markings-{kind}-{suffix}",
    )
    for kind, suffix in FILES
]
