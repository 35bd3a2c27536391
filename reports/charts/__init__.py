"""Charts as inline SVG, the same on a page and in a PDF.

Each whole chart has a spoken name and description, and tells its series apart by shape as well as colour.
"""

from reports.charts.layers import (
    Area,
    Axis,
    Band,
    Layer,
    Limit,
    Line,
    Marker,
    Points,
)
from reports.charts.limits import limit_bar, limits_chart
from reports.charts.scales import thinned
from reports.charts.xy import chart_data, chart_from_data, xy_chart
