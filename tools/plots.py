"""The pictures in docs/, from the rows of the benchmarks' tables."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap, LogNorm
from matplotlib.figure import Figure
from matplotlib.patches import Patch

Rows = list[list[str]]

PEER, SINGLE, BATCH = "#999999", "#0072b2", "#d55e00"


def column(rows: Rows, index: int) -> list[float]:
    return [float(row[index]) for row in rows]


def figure(height: float) -> Figure:
    return Figure(figsize=(9, height), dpi=100, layout="constrained")


def range_of_runs(row: list[str]) -> list[float]:
    return [float(end) for end in row[-1].split(" to ")]


def gains(programs: dict[str, Rows], path: Path) -> None:
    """A bar for each operator, from the mean in its row, and a line for the range of the runs.

    The scale is logarithmic, so that a gain of a tenth still shows beside one of six times.
    """
    picture = figure(3)
    sizes = [len(rows) + 0.2 for rows in programs.values()]
    panels = picture.add_gridspec(1, len(sizes), width_ratios=sizes)
    ends = [end for rows in programs.values() for row in rows for end in range_of_runs(row)]
    bottom, top = min(1, 0.98 * min(ends)), max(ends) ** 1.12
    ticks = [tick for tick in (1, 1.5, 2, 3, 4, 6, 10) if tick < top]
    for k, (name, rows) in enumerate(programs.items()):
        axes = picture.add_subplot(panels[k], yscale="log", xlim=(-0.6, len(rows) - 0.4))
        means = [float(row[1].split()[0]) for row in rows]
        ranges = [
            [abs(range_of_runs(row)[end] - mean) for row, mean in zip(rows, means, strict=True)]
            for end in (0, -1)
        ]
        names = [row[0].replace(" range", "\nrange") for row in rows]
        colour = BATCH if k % 2 else SINGLE
        heights = [mean - 1 for mean in means]
        bars = axes.bar(names, heights, 0.6, bottom=1, color=colour, yerr=ranges, capsize=4)
        axes.bar_label(bars, [f"{mean:.2f}×" for mean in means], padding=2)
        axes.set_title(name, fontsize=11)
        axes.set_yticks(ticks, [f"{tick:g}" if k == 0 else "" for tick in ticks])
        axes.set(ylim=(bottom, top), axisbelow=True)
        axes.set_ylabel("times as fast, log scale" if k == 0 else "")
        axes.minorticks_off()
        axes.tick_params(length=0, labelsize=9)
        axes.grid(axis="y", color="#eeeeee")
        axes.spines[["left", "top", "right"]].set_visible(False)
    picture.savefig(path)


def time_against_order(rows: Rows, machine: str, path: Path) -> None:
    picture = figure(3.4)
    picture.supxlabel(machine, fontsize=9, style="italic")
    for k, workload in enumerate(("molecule", "near")):
        axes = picture.add_subplot(1, 2, k + 1)
        own = [row for row in rows if row[0] == workload]
        for index, name, colour in (
            (2, "libint", PEER),
            (3, "F_all", SINGLE),
            (4, "F_batch", BATCH),
        ):
            axes.plot(column(own, 1), column(own, index), "o-", color=colour, label=name)
        axes.set(title=workload, xlabel="order n", ylabel="ns per argument", ylim=(0, None))
        axes.legend(frameon=False)
    picture.savefig(path)


def error_against_x(rows: Rows, path: Path) -> None:
    picture = figure(4)
    axes = picture.add_subplot()
    for index, name, colour in ((2, "libint", PEER), (1, "boys", SINGLE)):
        axes.loglog(column(rows, 0), column(rows, index), ".", ms=2, color=colour, label=name)
    axes.set(xlabel="x", ylabel="largest error of orders 0 to 32, ulp")
    axes.legend(frameon=False, markerscale=6)
    picture.savefig(path)


def plane(axes: Axes, rows: Rows, index: int) -> tuple[list[float], list[float], list[list[float]]]:
    """The rows as a grid, and labels for the axes."""
    axes.set(xlabel="Re z", ylabel="Im z", aspect="equal")
    xs, ys = sorted(set(column(rows, 0))), sorted(set(column(rows, 1)))
    values = column(rows, index)
    return xs, ys, [values[start : start + len(xs)] for start in range(0, len(values), len(xs))]


def error_over_plane(rows: Rows, path: Path) -> None:
    picture = figure(2.7)
    for k, title in enumerate(("boys", "as published")):
        axes = picture.add_subplot(1, 2, k + 1, title=title)
        mesh = axes.pcolormesh(*plane(axes, rows, 2 + k), norm=LogNorm(0.5, 1e5), cmap="magma_r")
    picture.colorbar(mesh, label="error, eps", shrink=0.8)
    picture.savefig(path)


def region_map(rows: Rows, path: Path) -> None:
    panels = {
        "Order 0": {
            "Taylor": "#d55e00",
            "rational": "#56b4e9",
            "asymptotic": "#f0e442",
            "Dawson (on the axis)": "#cc79a7",
            "Gauss–Legendre": "#009e73",
            "leading term alone": "#dddddd",
            "grid (on the axis)": "#000000",
        },
        "Order n = 24": {
            "Kummer, short": "#d55e00",
            "Kummer": "#e69f00",
            "exponential sum": "#cc79a7",
            "forward from order 0": "#dddddd",
            "grid (on the axis)": "#000000",
        },
    }
    picture = figure(4)
    for k, (title, kernels) in enumerate(panels.items()):
        axes = picture.add_subplot(1, 2, k + 1, title=title)
        colours = ListedColormap(list(kernels.values()))
        axes.pcolormesh(*plane(axes, rows, 4 + k), cmap=colours, vmin=-0.5, vmax=len(kernels) - 0.5)
        axes.spines["bottom"].set_position(("outward", 3))
        legend = [Patch(color=colour, label=name) for name, colour in kernels.items()]
        axes.legend(
            handles=legend,
            loc="upper center",
            bbox_to_anchor=(0.5, -0.25),
            ncols=2,
            frameon=False,
            fontsize=9,
        )
    picture.savefig(path)
