"""How django-allauth is fitted to the product."""
