"""The commands as methods of one object. They return records, raise `Refusal`, and print nothing."""

from haishutsu.api.auditing import Auditing
from haishutsu.api.building import Building
from haishutsu.api.codes import Codes
from haishutsu.api.comparing import Comparing
from haishutsu.api.datasets import Datasets
from haishutsu.api.exporting import Exporting
from haishutsu.api.handover import Handover
from haishutsu.api.loading import Loading
from haishutsu.api.reporting import Reporting
from haishutsu.api.scaling import Scaling
from haishutsu.api.scenarios import Scenarios
from haishutsu.api.server import Server
from haishutsu.api.templates import Templates
from haishutsu.api.uncertainty import Uncertainty


class Session(
    Building,
    Server,
    Templates,
    Datasets,
    Loading,
    Scaling,
    Scenarios,
    Handover,
    Codes,
    Comparing,
    Uncertainty,
    Auditing,
    Reporting,
    Exporting,
):
    """What `haishutsu.connect` gives."""
