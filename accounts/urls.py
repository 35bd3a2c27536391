from django.urls import include, path

from accounts import home

urlpatterns = [
    path("", home.home, name="home"),
    path("search/", home.search, name="search"),
    path("accounts/", include("allauth.urls")),
]
