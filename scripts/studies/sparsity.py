"""The low-cost acquisition thesis's search for the wavelet in which each lead is sparsest."""

import warnings
from functools import cache, partial

import numpy as np
import pywt
from matplotlib.figure import Figure
from numpy.lib.stride_tricks import sliding_window_view
from scipy.stats import rankdata

from cardiocore.models.arrays import Floats
from cardiocore.models.errors import InputError
from cardiocore.models.evaluation import Table
from cardiocore.models.records import STANDARD_LEADS, Record
from cardiocore.models.records.resample import resample
from cardiocore.models.settings import Option, Settings
from cardiocore.scripts.studies.shared.cohort import measure_cohort
from cardiocore.scripts.studies.shared.excerpts import read_any_leads, seconds_option
from cardiocore.scripts.studies.shared.exhibits import picture, pooled
from cardiocore.scripts.study import Exhibit, Findings, Study

WAVELETS = (
    *(f"db{order}" for order in range(1, 11)),
    *(f"sym{order}" for order in range(2, 9)),
    *pywt.wavelist("bior"),
    *pywt.wavelist("rbio"),
    "dmey",
)
SEGMENT, OVERLAP = 4096, 256
LEVELS = 8
ENERGY = 0.99
_MODE = "periodization"
_BAND_STARTS = SEGMENT >> np.arange(LEVELS, 0, -1)
_RATE_HZ = 1000
_PUBLISHED = ("sym4", "sym6")
_MEASURES = {"prdn_percent": "error", "terms": "energy"}
_ALL = "all"


def segments(lead: Floats) -> Floats:
    """As rows, each without its mean. Flat ones are left out."""
    rows = sliding_window_view(lead, SEGMENT)[:: SEGMENT - OVERLAP]
    rows = rows[np.ptp(rows, axis=1) > 0]
    return rows - rows.mean(axis=1, keepdims=True)


def _rebuilt(coefficients: Floats, wavelet: str) -> Floats:
    return pywt.waverec(np.split(coefficients, _BAND_STARTS, axis=1), wavelet, _MODE)


@cache
def _atom_norms(wavelet: str) -> Floats:
    """A biorthogonal wavelet's differ from band to band, so its bare coefficients mislead."""
    firsts = np.zeros((LEVELS + 1, SEGMENT))
    firsts[range(LEVELS + 1), [0, *_BAND_STARTS]] = 1
    norms = np.linalg.norm(_rebuilt(firsts, wavelet), axis=1)
    return np.repeat(norms, np.diff([0, *_BAND_STARTS, SEGMENT]))


def sparsity(rows: Floats, wavelet: str, kept: int) -> tuple[Floats, Floats]:
    """For each row: the PRDN, in percent, of what its `kept` largest terms rebuild; and how many
    terms hold ENERGY of the energy of all."""
    with warnings.catch_warnings():
        # A filter longer than the coarsest band wraps round it, which periodization defines.
        warnings.filterwarnings("ignore", message="Level value")
        coefficients = np.hstack(pywt.wavedec(rows, wavelet, _MODE, LEVELS))
    energies = (coefficients * _atom_norms(wavelet)) ** 2
    held = np.sort(energies, axis=1)[:, ::-1].cumsum(axis=1)
    np.put_along_axis(coefficients, energies.argpartition(-kept, axis=1)[:, :-kept], 0, axis=1)
    lost = np.linalg.norm(_rebuilt(coefficients, wavelet) - rows, axis=1)
    terms = 1.0 + np.sum(held < ENERGY * held[:, -1:], axis=1)
    return 100 * lost / np.linalg.norm(rows, axis=1), terms


def _measure(kept: int, record: Record) -> Table:
    signal = resample(record.mv, record.rate_hz, _RATE_HZ)
    # Rounding a slower record's length can leave it a few samples short.
    signal = np.pad(signal, ((0, max(SEGMENT - len(signal), 0)), (0, 0)), mode="edge")
    leads = {
        lead: rows
        for lead, samples, mv in zip(record.leads, signal.T, record.mv.T, strict=True)
        if np.ptp(mv) and len(rows := segments(samples))
    }
    if not leads:
        raise InputError(f"{record.name} is flat")
    stacked, ends = np.vstack([*leads.values()]), np.cumsum([*map(len, leads.values())])
    table: Table = []
    for wavelet in WAVELETS:
        parts = np.split(np.array(sparsity(stacked, wavelet, kept)), ends[:-1], axis=1)
        for lead, part in zip(leads, parts, strict=True):
            means = dict(zip(_MEASURES, part.mean(axis=1).tolist(), strict=True))
            table.append({"lead": lead, "wavelet": wavelet, **means})
    return table


def _by_lead(rows: Table, measure: str) -> dict[str, Floats]:
    """The mean for each of WAVELETS: of each lead, and then of all."""
    means = pooled(rows, ("lead", "wavelet"), [measure])
    leads = {
        str(lead): np.array([means[lead, wavelet][measure] for wavelet in WAVELETS])
        for lead in dict.fromkeys(row["lead"] for row in rows)
    }
    return leads | {_ALL: np.mean([*leads.values()], axis=0)}


def _rank(values: Floats, wavelet: str) -> int:
    # db2 and sym2 are one wavelet but for rounding, as are several others, and share a rank.
    return int(rankdata(values.round(6), method="min")[WAVELETS.index(wavelet)])


def _winners(leads: dict[str, Floats], measure: str) -> Table:
    table: Table = []
    for lead, values in leads.items():
        ranked = [WAVELETS[i] for i in np.argsort(values.round(6), kind="stable")]
        orthogonal = next(wavelet for wavelet in ranked if wavelet.startswith(("db", "sym")))
        table.append({"lead": lead, "first": ranked[0], "second": ranked[1]})
        table[-1]["first_db_or_sym"] = orthogonal
        table[-1][measure] = float(values.min())
        for wavelet in _PUBLISHED:
            table[-1][f"{wavelet}_{measure}"] = float(values[WAVELETS.index(wavelet)])
            table[-1][f"{wavelet}_rank"] = _rank(values, wavelet)
    return table


@picture("The error that the largest terms leave")
def _errors(figure: Figure, leads: dict[str, Floats], kept: int) -> str:
    order = np.argsort(leads[_ALL])
    excess = [100 * (values[order] / values.min() - 1) for values in leads.values()]
    figure.set_figheight(1.4 + 0.2 * len(leads))
    axes = figure.subplots()
    cells = axes.imshow(excess, aspect="auto", cmap="viridis_r", vmin=0, vmax=25)
    axes.set_yticks(range(len(leads)), [lead[:20] for lead in leads])
    axes.set_xticks(range(len(order)), [WAVELETS[i] for i in order], rotation=90)
    for label in axes.get_xticklabels():
        label.set_fontweight("bold" if label.get_text() in _PUBLISHED else "normal")
    figure.colorbar(cells, label="over the lead's best, %", extend="max", pad=0.01)
    return f"With {kept} terms. The best wavelet is on the left, and the thesis's two are in bold."


class SparsityStudy(Study):
    summary = "The low-cost acquisition thesis's 48 wavelets, ranked by sparsity in each lead"
    database = "ptbdb"
    options = (
        seconds_option(8.0, SEGMENT / _RATE_HZ, 600),
        Option("KEPT", 200, range(1, SEGMENT // 2 + 1), f"largest terms of a segment's {SEGMENT}"),
    )

    def run(self, database: str, settings: Settings, jobs: int | None) -> Findings:
        kept, seconds, least_s = int(settings["KEPT"]), float(settings["SECONDS"]), SEGMENT / 1000
        read = partial(read_any_leads, leads=STANDARD_LEADS, seconds=seconds, least_s=least_s)
        cohort = measure_cohort(database, read, partial(_measure, kept), jobs)
        rows = [row for member in cohort.members for row in member.measured]
        found = {measure: _by_lead(rows, measure) for measure in _MEASURES}
        by_error, by_energy = (_winners(leads, measure) for measure, leads in found.items())
        columns = {f"{lead}_{m}": found[m][lead] for m in _MEASURES for lead in found[m]}
        everything: Table = [
            {"wavelet": wavelet, **{name: float(values[i]) for name, values in columns.items()}}
            for i, wavelet in enumerate(WAVELETS)
        ]
        error = f"By the error that the {kept} largest terms leave"
        energy = "By the number of terms that hold 99% of the energy"
        caption = "This is an error of 1% only for an orthogonal wavelet."
        return Findings(
            f"Floating point, with no RTL: up to {seconds:g} s of {cohort}, in "
            f"segments of {SEGMENT} samples at 1 kHz. The thesis put sym4 and sym6 first.",
            {
                f"{wavelet}_rank_by_{name}": _rank(found[measure][_ALL], wavelet)
                for measure, name in _MEASURES.items()
                for wavelet in _PUBLISHED
            }
            | {"best_prdn_percent": float(found["prdn_percent"][_ALL].min())},
            exhibits=(
                Exhibit("by_error", error, by_error, shown=[*by_error[0]]),
                Exhibit("by_energy", energy, by_energy, caption, [*by_energy[0]]),
                Exhibit("wavelets", "Each wavelet on each lead", everything),
            ),
            pictures=[_errors(found["prdn_percent"], kept)],
            warnings=cohort.warnings,
        )


STUDY = SparsityStudy()
