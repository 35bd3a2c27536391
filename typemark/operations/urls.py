from django.urls import path

from typemark.operations import views

urlpatterns = [
    path("healthz", views.alive, name="healthz"),
    path("readyz", views.ready, name="readyz"),
    path("session/", views.session, name="session"),
    path("administration/jobs/", views.jobs, name="jobs"),
    path("administration/jobs/<uuid:pk>/retry/", views.retry_job, name="job-retry"),
]
