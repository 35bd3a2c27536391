"""The cycle's particulate mass flow, by every dilution system and both filter methods."""

from dataclasses import dataclass

from emissions.checks.laboratory import reference_loss_counts
from emissions.figures import below, beyond
from emissions.formulas import gases, results
from emissions.formulas import particulates as pt
from emissions.language import gettext as _
from emissions.problems import RecordError
from emissions.record.messages import at_place
from emissions.steady.gases import wet_tracer
from emissions.steady.run import ModeRun, Run
from emissions.trace import Cells, Sheet


@dataclass(slots=True)
class Sample:
    """What one mode put on the filter. `amount` and `flow` are both masses, or both volumes."""

    mode: ModeRun
    amount: float
    flow: float
    dilution_ratio: float
    effective_weight: float | None = None


@dataclass(slots=True)
class Collected:
    mass_g_h: float
    samples: list[Sample]
    filter_masses_mg: list[float]


def collect(run: Run) -> Collected:
    samples = [_sample(run, mode) for mode in run.modes]
    background = _background(run)
    if run.cells.particulates.filters == "single":
        return _single_filter(run, samples, background)
    return _multiple_filters(run, samples, background)


def _sample(run: Run, mode: ModeRun) -> Sample:
    cells, calc = mode.point.cells, mode.point.sheet.calc
    flow, ratio = _equivalent_flow(run, mode)
    # Where the text sets a least ratio, its check makes such a test invalid.
    if below(ratio, 1) and run.edition.tolerances.dilution_ratio is None:
        sentence = _(
            "The dilution ratio (q) comes out as {ratio}, but diluted exhaust cannot be less than the exhaust in it. "
            "Check the values it rests on, and their units."
        )
        raise RecordError([at_place("modes", sentence.format(ratio=beyond(ratio, 1)), mode.plan.number)])
    if run.by_volume:
        amount, secondary = cells.sample_m3, cells.secondary_air_m3
        key, net = "net_sample_m3", pt.volume_less_secondary_air
    else:
        amount, secondary = cells.sample_kg, cells.secondary_air_kg
        key, net = "net_sample_kg", pt.sample_less_secondary_air
    if secondary is not None:
        through_filter, amount = amount, calc(key, net, amount, secondary)
        ratio = calc("total_dilution_ratio", pt.ratio_with_secondary_air, ratio, through_filter, amount)
    return Sample(mode, amount, flow, ratio)


def _equivalent_flow(run: Run, mode: ModeRun) -> tuple[float, float]:
    """The flow that diluting all the exhaust would give, and the dilution ratio."""
    setup, cells, sheet = run.cells.particulates, mode.point.cells, mode.point.sheet
    calc, flows, by_volume = sheet.calc, mode.point.flows, run.by_volume
    exhaust = flows.exhaust_wet_m3_h if by_volume else flows.exhaust_kg_h
    key = "equivalent_flow_m3_h" if by_volume else "equivalent_flow_kg_h"
    if setup.dilution == "full_flow":
        total = cells.total_m3_h if by_volume else cells.total_kg_h
        symbol = "V_EDFW" if by_volume else "G_EDFW"
        flow = sheet.put(key, total, _("Equivalent diluted exhaust flow"), symbol)
        return flow, calc("dilution_ratio", pt.ratio_of_flows, flow, exhaust)
    if setup.dilution == "carbon_balance":
        co2 = cells.dilute_co2_pct, cells.dilution_air_co2_pct
        constant = run.edition.constants.carbon_balance
        flow = calc(key, pt.equivalent_flow_by_carbon_balance, constant, flows.fuel_kg_h, *co2)
        return flow, calc("dilution_ratio", pt.ratio_of_flows, flow, exhaust)
    if setup.dilution == "isokinetic":
        air = cells.dilution_air_m3_h if by_volume else cells.dilution_air_kg_h
        ratio = calc("dilution_ratio", pt.isokinetic_ratio, air, exhaust, setup.area_ratio)
    elif setup.dilution == "tracer":
        ratio = calc("dilution_ratio", pt.tracer_ratio, *wet_tracer(run, mode.point))
    else:
        ratio = calc("dilution_ratio", pt.flow_ratio, cells.total_kg_h, cells.dilution_air_kg_h)
    equivalent = pt.equivalent_volume_flow if by_volume else pt.equivalent_flow
    return calc(key, equivalent, exhaust, ratio), ratio


def _background(run: Run) -> float | None:
    readings = run.cells.particulates.background
    if not readings:
        return None
    masses = [reading.filter_mg for reading in readings]
    if run.by_volume:
        volumes = [reading.sample_m3 for reading in readings]
        return run.sheet.calc("background_mg_m3", pt.mean_background_by_volume, masses, volumes)
    samples = [reading.sample_kg for reading in readings]
    return run.sheet.calc("background_mg_kg", pt.mean_background, masses, samples)


def _dilution_factor(run: Run, mode: ModeRun) -> float:
    point = mode.point
    if point.dilution_factor is not None:
        return point.dilution_factor
    # The particulate paragraphs print diesel's 13.4 whatever the engine's fuel (R49 Annex 4, 4.7.3).
    stoichiometric = run.edition.constants.stoichiometric["diesel"]
    return point.sheet.calc("dilution_factor", gases.dilution_factor_of_co2, stoichiometric, point.cells.dilute_co2_pct)


def _filter_mass(sheet: Sheet, cells: Cells) -> float:
    if cells.filter_mg is not None:
        return sheet.put("filter_mg", cells.filter_mg)
    primary = cells.gross_mg, cells.tare_mg
    if cells.backup_gross_mg is None:
        return sheet.calc("filter_mg", pt.net_mass, *primary)
    backup = cells.backup_gross_mg, cells.backup_tare_mg
    return sheet.calc("filter_mg", pt.net_mass_of_pair, *primary, *backup)


def _corrected_for_humidity(run: Run, sheet: Sheet, mass_g_h: float, humidity: float) -> float:
    variant = run.edition.formulas.particulate_humidity
    if variant is None:
        return mass_g_h
    factor = sheet.calc("pt_humidity_factor", variant, humidity)
    return sheet.calc("pt_corrected_g_h", pt.corrected_for_humidity, mass_g_h, factor)


def _single_filter(run: Run, samples: list[Sample], background: float | None) -> Collected:
    calc, weights = run.sheet.calc, run.weights
    flows, amounts = [sample.flow for sample in samples], [sample.amount for sample in samples]
    if run.by_volume:
        flow = calc("mean_equivalent_flow_m3_h", pt.mean_equivalent_volume_flow, flows, weights)
        amount = calc("sample_m3", pt.total_sample_volume, amounts)
    else:
        flow = calc("mean_equivalent_flow_kg_h", pt.mean_equivalent_flow, flows, weights)
        amount = calc("sample_kg", pt.total_sample, amounts)
    for sample in samples:
        sample.effective_weight = sample.mode.point.sheet.calc(
            "effective_weight", pt.effective_weight, sample.amount, flow, amount, sample.flow
        )
    filter_mg = _filter_mass(run.sheet, run.cells.particulates)
    if reference_loss_counts(run.record, run.edition):
        change_mg = run.cells.weighing.reference_change_mg
        filter_mg = calc("corrected_filter_mg", pt.mass_with_reference_loss, filter_mg, change_mg)
    if background is None:
        mass = calc("pt_g_h", pt.mass_flow, filter_mg, amount, flow)
    else:
        factors = [_dilution_factor(run, mode) for mode in run.modes]
        share = calc("dilution_air_share", pt.weighted_dilution_air_share, factors, weights)
        mass = calc("pt_g_h", pt.mass_flow_less_background, filter_mg, amount, flow, background, share)
    if run.edition.formulas.particulate_humidity:
        humidities = [mode.point.air.humidity_g_kg for mode in run.modes]
        humidity = calc("weighted_humidity_g_kg", pt.weighted_humidity, humidities, weights)
        mass = _corrected_for_humidity(run, run.sheet, mass, humidity)
    return Collected(mass, samples, [filter_mg])


def _multiple_filters(run: Run, samples: list[Sample], background: float | None) -> Collected:
    masses, filters = [], []
    for sample in samples:
        point = sample.mode.point
        calc = point.sheet.calc
        filters.append(_filter_mass(point.sheet, point.cells))
        inputs = filters[-1], sample.amount, sample.flow
        if background is None:
            mass = calc("pt_g_h", pt.mass_flow, *inputs)
        else:
            factor = _dilution_factor(run, sample.mode)
            share = calc("dilution_air_share", pt.dilution_air_share, factor)
            mass = calc("pt_g_h", pt.mass_flow_less_background, *inputs, background, share)
        masses.append(_corrected_for_humidity(run, point.sheet, mass, point.air.humidity_g_kg))
    mass = run.sheet.calc("pt_g_h", results.weighted_mass_flow, masses, run.weights, of="PT")
    return Collected(mass, samples, filters)
