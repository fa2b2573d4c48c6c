import json
import re
import runpy
import sys

import pytest

import nlsolver
from nlsolver.cli.main import run
from nlsolver.models.cogeneration.config_file import read_config
from nlsolver.models.instances import FOLDER

QUICK = ["--quiet", "--threads", "1", "--node-limit", "1"]
TURBINE = '[[turbine]]\nname = "<b>Unit & 1"\ntype = "V94.2"\n'


def point(power, steam=20):
    return f"[[point]]\nhours = 4000\npower = {power}\nsteam = {steam}\n"


@pytest.fixture(autouse=True)
def plant(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def plant(*arguments, config=None, code=0):
        if config is not None:
            (tmp_path / "plant.toml").write_text(config)
        assert run(["plant", *map(str, arguments)]) == code
        return "".join(capsys.readouterr())

    return plant


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plant")
    (folder / "plant.toml").write_text(point(205) + point(185) + TURBINE + '[plant]\nsteam_use = "<i>Dryer"')
    outputs = ["--design", str(folder / "design.json"), "--report", str(folder / "report.html")]
    assert run(["plant", "solve", str(folder / "plant.toml"), *outputs, *QUICK]) == 0
    return folder


def test_the_command_and_the_script_generate_the_same(plant, tmp_path, monkeypatch):
    config = str(FOLDER / "cogeneration_small.toml")
    plant("generate", config, "-o", "command.gms")
    monkeypatch.setattr(sys, "argv", ["script", config, "-o", "script.gms"])
    runpy.run_module("nlsolver.models.cogeneration", run_name="__main__")
    assert (tmp_path / "command.gms").read_text() == (tmp_path / "script.gms").read_text()
    assert "op1_hrsg1_evaporator_area" in [variable.name for variable in nlsolver.read("script.gms").variables]


def test_the_report_shows_every_point_and_keeps_names_as_text(solved):
    page = (solved / "report.html").read_text(encoding="utf-8")
    assert page.count('aria-label="Flowsheet') == page.count('aria-label="Temperature-heat') == 2
    assert "&lt;b&gt;Unit &amp; 1" in page
    assert "<b>" not in page


def rows(text):
    """The last number of each row of the printed tables, by the row's name."""
    cells = (re.split(r"\s{2,}", line.strip()) for line in text.splitlines() if line.startswith("  "))
    return {row[0]: float(row[-1]) for row in cells if re.fullmatch(r"-?[\d.]+", row[-1])}


def test_the_report_opens_with_what_a_decision_needs(solved):
    page = (solved / "report.html").read_text(encoding="utf-8").partition("<body>")[2]
    opening = page.partition("<table")[0]
    assert "1 V94.2 gas turbine rated 149.3 MW" in opening
    assert re.search(r"Levelised cost</dt><dd>[\d.]+ M€/a.*Proven gap</dt><dd>[\d.]+%", opening)
    assert opening.count("<polygon") > 15
    assert "&lt;i&gt;Dryer" in opening
    assert not re.search("desalination|node_limit", page, re.IGNORECASE)


def test_the_figures_of_a_design_agree_with_each_other(plant, solved):
    table = rows(plant("evaluate", solved / "design.json", "plant.toml", *QUICK, config=point(185)))
    assert table["<b>Unit & 1 on HRSG 1, rating"] == 149.3 > table["<b>Unit & 1"]

    base = table["All fuel, base price"]
    (first_year,) = (cost for name, cost in table.items() if name.startswith("First-year fuel"))
    *parts, total = (cost for name, cost in table.items() if name.startswith("Levelised") and "MWh" not in name)
    assert first_year == pytest.approx(base * (1.02 * 1.01) ** 4, abs=0.02)
    assert base < first_year < parts[0]
    assert sum(parts) == pytest.approx(total, abs=0.03)

    assert table["Levelised cost per MWh of electricity, with no credit for heat"] == pytest.approx(
        total / 0.74, abs=0.02
    )
    assert table["Process heat"] == pytest.approx(4 * 20 / 3.6 * 2.1, rel=0.1)  # GWh: wet steam gives about 2.1 MJ/kg
    fuel = table["Fuel, by its lower heating value"]
    assert table["Fuel utilisation"] == pytest.approx(100 * (740 + table["Process heat"]) / fuel, abs=0.1)
    assert table["CO2"] == pytest.approx(0.198 * fuel, rel=0.005)  # methane gives 198 g for each kWh


def test_a_point_far_below_the_range_gets_the_nearest_power(plant, solved):
    text = plant("evaluate", solved / "design.json", "plant.toml", *QUICK, config=point(10))
    assert 100 < float(re.search(r"cannot meet OP1 \(10 MW.*nearest power found is ([\d.]+) MW", text)[1]) < 185


def test_a_design_burns_the_same_fuel_when_evaluated_at_its_own_points(plant, solved):
    fuel = sum(known["fuel_heat"] for known in json.loads((solved / "design.json").read_text())["known"])
    config = point(205) + point(185) + "[fuel]\nprice = 8"
    lines = plant("evaluate", solved / "design.json", "plant.toml", *QUICK, config=config).splitlines()
    bill = sum(float(line.split()[-1]) for line in lines if "Fuel at" in line)
    assert bill == pytest.approx(8 * 4000 * 3.6e-6 * fuel, abs=0.05)


def test_a_load_that_a_design_cannot_meet_gets_no_yearly_cost(plant, solved):
    text = plant("evaluate", solved / "design.json", "plant.toml", *QUICK, config=point(260) + point(900))
    assert "The design cannot meet OP2 (900 MW" in text
    assert "nearest power found is 2" in text
    assert "revenue" not in text


@pytest.mark.parametrize("demand", [point(5000), point(20), point(200, steam=900), point(390)])
def test_demand_that_no_design_can_meet_is_said_so(plant, demand):
    assert "No design can meet the demand" in plant("solve", "plant.toml", *QUICK, config=demand + TURBINE)


def test_the_average_cost_model_lies_halfway(plant, tmp_path):
    lines = plant("costs", "plant.toml", "--report", "costs.html", *QUICK, config=point(205) + TURBINE).splitlines()
    a, b, average = (float(line.split()[-1]) for line in lines if "Revenue requirement with" in line)
    assert a > b + 5
    assert average == pytest.approx((a + b) / 2, abs=0.011)
    assert [line.count("%") for line in lines if "Proven gap" in line] == [3]
    assert (tmp_path / "costs.html").read_text(encoding="utf-8").count("Proven gap</dt>") == 3


def test_points_make_a_plant_file(plant, tmp_path):
    (tmp_path / "loads.csv").write_text("power (MW)\n" + "700\n" * 10 + "400\n" * 30)
    plant("points", "loads.csv", "-n", 2, "-o", "points.toml")
    assert [(point.power, point.hours) for point in read_config("points.toml").points] == [(700, 2190), (400, 6570)]


def test_points_are_rounded_and_keep_the_peak_and_the_year(plant, tmp_path):
    (tmp_path / "loads.csv").write_text("power,steam\n700.01,10.123\n" + "412.3456,7.7777\n" * 6)
    plant("points", "loads.csv", "-n", 2, "-o", "points.toml")
    points = [(point.power, point.steam, point.hours) for point in read_config("points.toml").points]
    assert points == [(700.1, 10.1, 1251), (412.3, 7.78, 7509)]


@pytest.mark.parametrize(
    "damage",
    [
        lambda design: design.update(plant_design_version=2),
        lambda design: design["nominal"].pop("drum_pressure"),
        lambda design: design["nominal"].update(hrsg1_gas_flow=0),
        lambda design: design["turbines"][0].update(type="V1"),
        lambda design: design["known"][0].pop("pump_pressure"),
        lambda design: design.update(known=3),
    ],
)
def test_a_damaged_design_is_refused(plant, solved, tmp_path, damage):
    design = json.loads((solved / "design.json").read_text())
    damage(design)
    (tmp_path / "design.json").write_text(json.dumps(design))
    assert "not a plant design" in plant("evaluate", "design.json", code=2)


def test_bad_usage(plant):
    assert "Did you mean solve" in plant("solv", code=2)
    assert "would be lost" in plant("solve", "plant.toml", "--report", "plant.toml", config="version = 1", code=2)
    assert "-n must be" in plant("points", "loads.csv", "-n", 0, code=2)
