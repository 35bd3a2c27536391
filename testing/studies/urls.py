from django.urls import path

from testing.studies import views

urlpatterns = [
    path("set-points/", views.new_study, {"kind": "setpoints"}, name="study-setpoints"),
    path("deterioration/", views.new_study, {"kind": "durability"}, name="study-durability"),
    path("equivalence/", views.new_study, {"kind": "equivalence"}, name="study-equivalence"),
    path("studies/template/", views.template, name="study-template"),
    path("studies/<uuid:pk>/", views.study, name="study-detail"),
    path("studies/<uuid:pk>/reference-cycle/", views.reference_file, name="study-reference-cycle"),
    path("studies/<uuid:pk>/file/", views.source_file, name="study-file"),
]
