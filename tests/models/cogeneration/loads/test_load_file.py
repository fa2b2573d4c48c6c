import pytest

from nlsolver.errors import InputError
from nlsolver.models.cogeneration.loads.load_file import read_profile


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **choices):
        (tmp_path / "loads.csv").write_bytes(text.encode(encoding))
        return read_profile(tmp_path / "loads.csv", **choices)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "time,power,steam\n2025-01-01 00:00,1200.5,18\n2025-01-01 01:00,400,9\n",
        "sep=;\r\nLoad profile 2025\r\n\r\nZeit;Leistung [MW];Dampf [t/h]\r\n1.1.2025 0:00;1.200,5;18\r\n"
        "1.1.2025 1:00;400;9\r\n;;\r\nSumme;1.600,5;27\r\n",
        'Steam (kg/s),Load (kW),note\n5,"1,200,500",a\n2.5,"400,000",\n',
        "when\tpower\tsteam\n\tGW\tt/h\nJan\t1.2005\t18\nFeb\t0.4\t9\n",
        "power_mw;steam_kg_h\n1 200,5;18 000\n400;9'000\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_spreadsheet_dialects_give_the_same_profile(read, text, encoding):
    profile = read(text, encoding)
    assert [*profile.power, *profile.steam, *profile.hours] == pytest.approx([1200.5, 400, 18, 9, 4380, 4380])


def test_durations_are_taken_as_given(read):
    assert list(read("hours,power\n1000,700\n3000,500\n").hours) == [1000, 3000]


def test_a_single_column_under_a_title(read):
    assert list(read("Load profile\nPower\n700,5\n500\n").power) == [700.5, 500]


def test_choices_settle_what_the_file_leaves_open(read):
    text = "gross power;net power\n1.234;1.200\n"
    assert read(text, names={"power": "Net Power"}, decimal=",").power[0] == 1200
    assert read(text, names={"power": "net power"}, decimal=".").power[0] == 1.2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a;power\nx;1.234\n", ":2: 1.234 could be a fraction"),
        ("power,steam\n#N/A,1\n500,1\n", ":2: power must be a number"),
        ("power,steam\n500,1\n,1\n", ":3: power must be a number"),
        ("power,steam\n500,1\n-5,1\n", "at least 0"),
        ("a;power\nx;500,5\ny;500.5\n", "such as 1234,5"),
        ("power,steam\n500,5,10\n", "more cells"),
        ("power (MWh)\n500\n", "unit of 'power .MWh.' is unknown"),
        ("gross power,net power\n5,4\n", "--power HEADING"),
        ("a,b\n1,2\n", "no column of power"),
        ("", "no column of power"),
        ("power\n0\n", "never runs"),
        ("power,steam\n500,1\n0,1\n", "steam without power"),
        ("time,power\n" + "".join(f"2025-01-01 {hour}:00,500\n" for hour in (0, 1, 3, 7, 15, 20)), "evenly"),
    ],
)
def test_a_doubtful_file_is_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)
