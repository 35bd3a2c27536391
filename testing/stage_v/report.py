"""The numbered form of a Stage V test report, Implementing Regulation (EU) 2017/656 Annex VI, Appendix 1.

As its point 2.2 allows, the parts for other fuels and for the other kind of cycle are left out.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions.editions import get_edition
from emissions.editions.stage_v import CONDITIONS
from emissions.figures import plain, significant, ten_digits
from emissions.procedures import run_of, run_title
from emissions.record.draft import part_of
from emissions.stage_v.form import particulars_that_apply
from emissions.stage_v.record import REPORT_TYPES
from testing.addons import named_in_report
from testing.models import TestResult, TestRun
from testing.particulars import particulars_of
from testing.record_paths import declaration_of, in_words
from testing.stage_v import tables
from testing.stage_v.power import power_tables, setting_table
from testing.stage_v.tables import FormTable, row, table

# Its `particular` names the one of the test that it prints, so that an amendment can mark it.
Item = dict[str, Any]

_COLUMNS = ("CO", "HC", "NOx", "HC+NOx", "PT", "PN")
_MONITORED_IN_SERVICE = ("NRE-v-5", "NRE-v-6")


def _item(number: str, label: str, value: object = None, *, lacking: str = "") -> Item:
    """Without a value, the item says why."""
    if value is None or value == "":
        return {"number": number, "label": label, "lacking": lacking or _("not stated")}
    return {"number": number, "label": label, "text": in_words(value)}


def _not_applicable(number: str, label: str) -> Item:
    return _item(number, label, lacking=_("Not applicable"))


def _heading(number: str, label: str) -> Item:
    return {"number": number, "label": label}


def _table(number: str, label: str, title: str, content: FormTable) -> Item:
    # The form says PM where the other texts say PT.
    columns = [column.replace("PT\n", "PM\n") for column in content["columns"]]
    return {"number": number, "label": label, "table": content | {"title": title, "columns": columns}}


def _digits(value: float | None, digits: int = 4) -> str | None:
    return None if value is None else significant(value, digits)


def numbered_form(test: TestRun, result: TestResult) -> dict[str, Any]:
    form = _Form(test, result)
    sections = [
        ("1", _("General information"), form.general()),
        ("2", _("General engine information (test engine)"), form.test_engine()),
        ("3", _("Documentation and information check list (primary test only)"), form.documents()),
        ("4", _("Reference fuel used for test"), form.fuel()),
        ("5", _("Lubricant"), form.lubricant()),
        ("6", _("Engine speed"), form.speeds()),
        ("7", _("Engine power"), form.power()),
        ("8", _("Conditions at test"), form.conditions()),
        ("10", _("Information concerning the conduct of the transient test"), form.transient())
        if form.is_transient
        else ("9", _("Information concerning the conduct of the NRSC test"), form.steady()),
        ("11", _("Final emissions results"), form.final()),
    ]
    return {
        "sections": [{"number": number, "title": title, "entries": list(items)} for number, title, items in sections],
        "runs": tables.run_table(result.data, form.trace),
    }


class _Form:
    """Each public method gives the items of one section."""

    def __init__(self, test: TestRun, result: TestResult) -> None:
        self.test, self.data, self.trace = test, result.data, result.workings.trace
        self.record, self.details = result.version.record, result.data["details"]
        self.origins, self.particulars = result.version.origins, part_of(self.record, "report")
        self.engine, self.is_transient = self.record["engine"], "runs" in self.details
        self.named = named_in_report(test)

    def general(self) -> Iterator[Item]:
        test = self.test
        yield _item("1.1", _("Make(s) (trade name(s) of manufacturer)"), self.named.get("make"))
        yield _item("1.2", _("Commercial name(s) (if applicable)"), self.named.get("commercial_name"))
        yield _item("1.3", _("Company name and address of manufacturer"), self.named.get("manufacturer"))
        yield _item("1.4", _("Name of technical service"), test.service.name)
        yield _item("1.5", _("Address of technical service"), test.service.address)
        cell, stated = self.record.get("cell"), particulars_of(test)
        place = "\n".join(filter(None, [stated["place"], cell and _("Test cell %s") % cell]))
        yield _item("1.6", _("Location of test"), place) | {"particular": "place"}
        yield _item("1.7", _("Date of test"), self.record.get("date"))
        numbers = f"{test.number} ({stated['report_number']})" if stated["report_number"] else test.number
        yield _item("1.8", _("Test report number"), numbers) | {"particular": "report_number"}
        yield _item("1.9", _("Information document reference number"), self.named.get("information_document"))
        yield _item("1.10", _("Test report type"), REPORT_TYPES.get(self.particulars.get("type", "")))
        purpose = f"{test.get_purpose_display()}: {test.title}"
        yield _item("1.10.1", _("Description of the purpose of the test"), purpose) | {"particular": "title"}

    def test_engine(self) -> Iterator[Item]:
        for number, label, name in (
            ("2.1", _("Engine type designation / engine family designation / FT"), "engine_code"),
            ("2.2", _("Engine identification number"), "serial_number"),
        ):
            yield _item(number, label, getattr(self.test, name)) | {"particular": name}
        yield _item("2.3", _("Engine category and sub-category"), self.data["level"])

    def documents(self) -> Iterator[Item]:
        curve = self.origins.get("engine.full_load", {}).get("file")
        in_record = _("The full-load curve under “Record” in this report") if self.engine.get("full_load") else None
        yield _item("3.1", _("Engine mapping documentation reference"), curve or in_record)
        label = _("Deterioration factor determination documentation reference")
        if self.record["deterioration"]["kind"] == "assigned":
            yield _item("3.2", label, _("Assigned factors, Regulation (EU) 2017/654 Annex III, 3.2.6.1"))
        else:
            yield self._particular("3.2", label, "deterioration_document")
        yield self._particular(
            "3.3", _("Infrequent regeneration factors determination documentation reference"), "regeneration_document"
        )
        yield self._particular(
            "3.4", _("NOx control diagnostic demonstration documentation reference"), "nox_control_document"
        )
        yield self._particular(
            "3.5",
            _("Particulate control diagnostic demonstration documentation reference"),
            "particulate_control_document",
        )
        yield self._particular(
            "3.6",
            _("Anti-tampering declaration documentation reference (engines with an ECU)"),
            "ecu_tampering_document",
        )
        yield self._particular(
            "3.7",
            _("Anti-tampering and adjustable parameters documentation reference (mechanical devices)"),
            "mechanical_tampering_document",
        )
        yield self._particular(
            "3.8", _("Manufacturer intends to use ECU torque signal for in-service monitoring"), "ecu_torque_used"
        )
        yield self._particular("3.8.1", _("Dynamometer torque at least 0.93 × ECU torque"), "ecu_torque_agrees")
        yield self._particular("3.8.2", _("ECU torque correction factor"), "ecu_torque_factor")

    def fuel(self) -> Iterator[Item]:
        fuel = part_of(self.record, "fuel")
        yield _heading("4.2", _("Liquid fuel for compression-ignition engines"))
        yield self._particular("4.2.1", _("Make"), "fuel_make")
        batch = fuel.get("batch")
        yield _item("4.2.2", _("Type"), _("Diesel, batch %s") % batch if batch else _("Diesel"))
        yield _item("4.2.3", _("Cetane number"), fuel.get("cetane"))
        yield _item("4.2.4", _("FAME content (%)"), fuel.get("fame_pct"))
        yield _item("4.2.5", _("Density at 15 °C (kg/m³)"), fuel.get("density_kg_m3"))

    def lubricant(self) -> Iterator[Item]:
        yield self._particular("5.1", _("Make(s)"), "lubricant_make")
        yield _item("5.2", _("Type(s)"), part_of(self.record, "installation").get("lubricant"))
        yield self._particular("5.3", _("SAE viscosity"), "lubricant_viscosity")
        yield self._particular("5.4", _("Lubricant and fuel are mixed"), "lubricant_mixed")
        if self.particulars.get("lubricant_mixed") or self.particulars.get("lubricant_pct"):
            yield self._particular("5.4.1", _("Percentage of oil in mixture"), "lubricant_pct")

    def speeds(self) -> Iterator[Item]:
        speeds = self.details["speeds_rpm"]
        full, intermediate = speeds["test"], speeds.get("intermediate")
        if "calculated_mts_rpm" not in self.details:
            source = _("Declared rated speed")
        else:
            source = _("Declared maximum test speed (MTS)") if full == self.engine.get("mts_rpm") else _("Measured MTS")
        none = _("Not applicable")
        yield _item("6.1", _("100 % speed (min⁻¹)"), _digits(full))
        yield _item("6.1.1", _("100 % speed determined by"), source)
        yield _item("6.1.2", _("Adjusted MTS (min⁻¹)"), _digits(self.details.get("reduced_mts_rpm")), lacking=none)
        yield _item("6.2", _("Intermediate speed (min⁻¹)"), _digits(intermediate), lacking=_("Not used in this cycle"))
        if intermediate:
            yield _item("6.2.1", _("Intermediate speed determined by"), self._intermediate_source(intermediate, full))
        yield _item("6.3", _("Idle speed (min⁻¹)"), self.engine.get("idle_speed_rpm"))

    def _intermediate_source(self, intermediate: float, full: float) -> str:
        if intermediate == self.engine.get("max_torque_speed_rpm"):
            return _("Declared intermediate speed")
        if intermediate == self.details["torque_speed_rpm"]:
            return _("Measured intermediate speed")
        return _("%(share)s %% of 100 %% speed") % {"share": plain(ten_digits(100 * intermediate / full))}

    def power(self) -> Iterator[Item]:
        missing, fitted, net = power_tables(self.record)
        yield _heading("7.1", _("Engine driven equipment (if applicable)"))
        for number, label, title, content in (
            ("7.1.1", _("Power absorbed by engine auxiliaries that cannot be fitted"), _("Table 1"), missing),
            ("7.1.2", _("Power absorbed by machinery auxiliaries that cannot be removed"), _("Table 2"), fitted),
        ):
            yield _table(number, label, title, content) if content else _item(number, label, lacking=_("None recorded"))
        yield _table("7.2", _("Engine net power"), _("Table 3"), net)

    def conditions(self) -> Iterator[Item]:
        statuses = {check["status"] for check in self.data["checks"] if check["id"] == "atmospheric_factor"}
        within = False if "fail" in statuses else True if statuses == {"pass"} else None
        yield _item("8.1", _("f_a within range 0.93 to 1.07"), within)
        label = _("Altitude of test facility and dry atmospheric pressure")
        altitude = self.particulars.get("altitude_m")
        if within is False or (within and altitude is not None):
            dry = [node["value"] for name, node in self.trace.items() if name.endswith(".dry_pressure_kpa")]
            ends = " – ".join(dict.fromkeys(significant(end) for end in (min(dry), max(dry))))
            height = _("Altitude not stated") if altitude is None else f"{plain(altitude)} m"
            yield _item("8.1.1", label, f"{height}; {ends} kPa")
        else:
            yield _not_applicable("8.1.1", label)
        is_large = self.engine["net_power_kw"] > CONDITIONS.large_engine_kw
        span = _("20 to 35") if is_large else _("20 to 30")
        yield _item("8.2", _("Applicable intake air temperature range (°C)"), span)

    def steady(self) -> Iterator[Item]:
        cycle, details, none = self.data["cycle"], self.details, _("Not applicable")
        names, is_ramped = ("C1", "D2", "G2"), "modes" not in details
        marks = [
            row(label, ["X" if applies and cycle.endswith(name) else "" for name in names])
            for label, applies in ((_("Discrete mode"), not is_ramped), ("RMC", is_ramped))
        ]
        yield _table("9.1", _("Cycle"), _("Table 4"), table("", names, marks))
        yield _table("9.2", _("Dynamometer setting (kW)"), _("Table 5"), setting_table(self.record, details))
        yield _heading("9.3", _("NRSC emissions results"))
        yield _item("9.3.1", _("Deterioration factor (DF)"), self._origin_of_factors(_("Assigned")))
        yield _table("9.3.2", _("DF values and cycle weighted emissions results"), _("Table 6"), self._emissions())
        yield _item("9.3.3", _("Cycle weighted CO₂ (g/kWh)"), _digits(details["co2_g_kwh"]))
        yield self._ammonia("9.3.4", _("Cycle weighted NH₃ (ppm)"))
        label, points = _("Additional control area test points"), tables.control_table(self.data, self.trace, _COLUMNS)
        if points["rows"]:
            yield _table("9.4", label, _("Table 7"), points)
        else:
            yield _item("9.4", label, lacking=none if self.engine.get("electronic_control") is False else "")
        yield _heading("9.5", _("Sampling systems used for the NRSC test"))
        gases, particulates, particles = self._sampling("9.5")
        filters = self.record["particulates"].get("filters")
        method = _item("9.5.2.1", _("Method"), _("Multiple filter") if filters == "multiple" else _("Single filter"))
        yield from (gases, particulates, method, particles)

    def transient(self) -> Iterator[Item]:
        hot = self.details["runs"]["hot"]
        yield _table("10.1", _("Cycle"), _("Table 8"), table("", ["NRTC", "LSI-NRTC"], [row(_("Cycle"), ["X", ""])]))
        yield _heading("10.2", _("Transient test deterioration factors"))
        yield _item("10.2.1", _("Deterioration factor (DF)"), self._origin_of_factors(_("Fixed (assigned)")))
        yield _item("10.2.2", _("DF values and the emissions results"), _("See Table 9"))
        yield _table("10.3", _("NRTC emission results"), _("Table 9"), self._emissions())
        yield _item("10.3.1", _("Hot cycle CO₂ (g/kWh)"), _digits(self.details["co2_g_kwh"]))
        yield self._ammonia("10.3.2", _("Cycle average NH₃ (ppm)"))
        yield _item("10.3.3", _("Cycle work for hot start test (kWh)"), _digits(hot["work_kwh"]))
        yield _item("10.3.4", _("Cycle CO₂ for hot start test (g)"), _digits(hot["emitted"]["CO2"]))
        yield _heading("10.5", _("Sampling system used for the transient test"))
        yield from self._sampling("10.5")

    def final(self) -> Iterator[Item]:
        data, co2, label = self.data, f"{significant(self.details['co2_g_kwh'])} g/kWh", _("CO₂ result")
        title = _("Final transient test result with DF") if self.is_transient else _("NRSC final result with DF")
        results = row(title, [*tables.final_cells(data, self.trace, _COLUMNS), data["cycle"]], strong=True)
        content = table("", [*tables.headings(_COLUMNS), _("Test cycle")], [results])
        yield _table("11.1", _("Cycle emissions results"), _("Table 11"), content)
        if self.is_transient:
            hot = self.details["runs"]["hot"]
            work, mass = significant(hot["work_kwh"]), significant(hot["emitted"]["CO2"])
            yield _item("11.2", label, _("%(specific)s; %(mass)s g over the hot run") % {"specific": co2, "mass": mass})
        elif len(get_edition(data["edition"]).tests_of(data["level"])) > 1:
            yield _item("11.2", label, lacking=_("Stated in the report of the engine's NRTC"))
        else:
            yield _item("11.2", label, co2)
        label = _("In-service monitoring reference values")
        if self.is_transient and data["level"] in _MONITORED_IN_SERVICE:
            yield _heading("11.3", label)
            yield _item("11.3.1", _("Reference work (kWh)"), work)
            yield _item("11.3.2", _("Reference CO₂ mass (g)"), mass)
        else:
            yield _not_applicable("11.3", label)

    def _particular(self, number: str, label: str, name: str) -> Item:
        applies = particulars_that_apply(self.record).get(name, True)
        stated = self.particulars.get(name, self.named.get(name) if applies else None)
        return _item(number, label, stated, lacking="" if applies else _("Not applicable"))

    def _origin_of_factors(self, assigned: str) -> str:
        return assigned if self.record["deterioration"]["kind"] == "assigned" else _("Calculated")

    def _emissions(self) -> FormTable:
        return tables.emission_table(self.data, self.record, self.trace, _COLUMNS)

    def _ammonia(self, number: str, label: str) -> Item:
        lacking = _("Not applicable") if self.engine.get("reagent") is False else ""
        return _item(number, label, _digits(self.details.get("nh3_ppm")), lacking=lacking)

    def _sampling(self, number: str) -> Iterator[Item]:
        yield _item(
            f"{number}.1", _("Gaseous emissions"), self._methods("gas.sampling", "gas.exhaust_flow", "cvs.kind")
        )
        yield _item(f"{number}.2", "PM", self._methods("particulates.dilution"))
        counter = self._methods("particles.reduction_factor", "particles.calibration_factor")
        yield _item(f"{number}.3", _("Particle number"), counter, lacking=_("Not measured"))

    def _methods(self, *places: str) -> str:
        """What the record states in these places, by run where the runs differ."""
        by_run: Mapping[str, str] = {
            run: "\n".join(self._stated(run, place) for place in places if self._stated(run, place))
            for run in self.details.get("runs", ("",))
        }
        if len(set(by_run.values())) == 1:
            return next(iter(by_run.values()))
        return "\n".join(f"{run_title(run)}:\n{text}" for run, text in by_run.items())

    def _stated(self, run: str, place: str) -> str:
        part, name = place.split(".")
        value = part_of(run_of(self.record, run), part).get(name)
        field = declaration_of(self.record, f"runs.{run}.{place}" if run else place)
        return f"{field.label}: {in_words(value, field)}" if field and value is not None else ""
