from accounts.api.base import MemberAPIView, MemberViewSet

__all__ = ["MemberAPIView", "MemberViewSet"]
