"""What `withdraw/` and `discontinue/` take, and what an approval shows, of the end of one type."""

from typing import Any

from rest_framework import serializers

from approvals.applications.serializers import DecisionReasonSerializer, RemarksSerializer
from approvals.models import Ending


class ExtentSerializer(serializers.Serializer[Any]):
    engine_code = serializers.CharField(required=False, help_text="Stage V: the one type that ends. By default, all.")
    last_serial_number = serializers.CharField(required=False, help_text="Stage V: of the last engine produced.")
    last_produced_on = serializers.DateField(required=False, help_text="A notice for one type needs both.")


class DiscontinuationSerializer(ExtentSerializer, RemarksSerializer):
    pass


class WithdrawalSerializer(DecisionReasonSerializer, DiscontinuationSerializer):
    pass


class EndingSerializer(serializers.ModelSerializer[Ending]):
    class Meta:
        model = Ending
        fields = read_only_fields = (
            *("engine_code", "state", "notice_given_on", "ended_on"),
            *("last_serial_number", "last_produced_on"),
        )
