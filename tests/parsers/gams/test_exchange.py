"""GDX data, the converters that make it, and commands."""

import itertools
import os
import signal
import sys

import pytest

from nlsolver.errors import InputError
from nlsolver.parsers.gams.exchange import gdx
from nlsolver.parsers.gams.exchange.isolation import isolated

SOURCE = """Set i 'trees' / oak 'hard', elm, ash /, j / p, q /; Variable v(i);
Parameter cap(i) / oak 3, elm eps, ash -inf /, d(i,j) / elm.q 2, ash.p na /; Scalar s / 7 /;
v.l(i) = ord(i); v.up('oak') = 5; execute_unload 'stock', i, j, cap, d, v, s=renamed;"""
OPEN = "$gdxIn out/stock\n"


@pytest.fixture
def stock(run_and_solve):
    pytest.importorskip("gams_gdxgmd")
    assert run_and_solve(SOURCE, writes=True).warnings == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            f"Set i; Parameter cap(i), t;\n{OPEN}$load i cap t=renamed\ndisplay i, cap, t;",
            "i = oak, elm, ash; cap(oak) = 3; cap(elm) = EPS; cap(ash) = -inf; t = 7",
        ),
        (f"Set i / oak /; Parameter cap(i);\n{OPEN}$load cap\ndisplay cap;", "cap(oak) = 3"),
        (f"Set i, k;\n{OPEN}$load i<d k<d.dim2\ndisplay i, k;", "i = elm, ash; k = p, q"),
        (f"Set i, j; Parameter d(i<,j<);\n{OPEN}$load d\ndisplay i, d;", "i = elm, ash; d(elm,q) = 2; d(ash,p) = NA"),
        (f"Set i / fir /;\n{OPEN}$loadM i\ndisplay i;", "i = fir, oak, elm, ash"),
        (f"Set i / fir /; Parameter p(i) / fir 1 /;\n{OPEN}$loadR i\ndisplay p;", "p = 0 everywhere"),
        (
            "Set i / oak, fir /; Variable v(i); Parameter p(i) / fir 9 /;"
            "execute_load 'out/stock.gdx', v, p=v.l; display v.up, p;",
            "v.up(oak) = 5; p(oak) = 1",
        ),
        (
            "Set i / elm /; Variable v(i); v.up(i) = 8; execute_loadpoint 'out/stock'; display v.l, v.up;",
            "v.l(elm) = 2; v.up(elm) = 8",
        ),
    ],
)
def test_loads(stock, shown, text, expected):
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"Set i / oak /; Parameter cap(i);\n{OPEN}$loadDC cap", "elm is not in the set i"),
        (f"Set i / oak /;\n{OPEN}$load i", "has data already"),
        (f"Parameter cap(*,*);\n{OPEN}$load cap", "takes 2 indices"),
        (f"Parameter v;\n{OPEN}$load v", "is a variable"),
        (f"Parameter caps;\n{OPEN}$load caps", "no symbol caps"),
        ("Scalar s; execute_unload 'out/stock', typo; execute_load 'out/stock', s;", "unknown symbol typo"),
        ("Parameter cap;\n$load cap", "needs an open GDX file"),
    ],
)
def test_loads_that_are_refused(stock, refusal, text, message):
    assert message in refusal(text).message


def test_texts_survive_a_gdx_file(stock, tmp_path):
    records = gdx.GdxFile(str(tmp_path / "out/stock.gdx")).get("I")
    assert (records.text, records.element_texts) == ("trees", {("oak",): "hard"})


def test_a_damaged_gdx_file_is_an_error(stock, run_and_solve, tmp_path):
    whole = (tmp_path / "out/stock.gdx").read_bytes()
    for content in (b"version https://git-lfs", whole[:40], whole[: len(whole) // 2]):
        (tmp_path / "out/stock.gdx").write_bytes(content)
        with pytest.raises(InputError, match="GDX file"):
            run_and_solve(f"Set i;\n{OPEN}$load i")


def test_without_the_extra_the_message_says_how_to_get_it(stock, refusal, shown, monkeypatch):
    monkeypatch.setitem(sys.modules, "gams_gdxgmd", None)
    gdx._library.cache_clear()
    assert "nlsolver[gdx]" in refusal(OPEN).hint
    assert shown("Scalar a / 1 /; execute_unload 'a', a; a = 2; execute_load 'a', a; display a;") == "a = 1"


CSV = 'plant,ny,"la"\n seattle ,2.5,\n"san diego",0,Inf\n'
LOAD_D = "\n$gdxIn d\nSet i, j; Parameter d(i,j);\n$load i=Dim1 j=Dim2 d\ndisplay i, d;"


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (CSV, "index=1 values=2..lastCol useHeader=y"),
        (
            CSV.replace(",", ";").replace(".", ","),
            "index=1 values=(2,3) useHeader=Y fieldSep=semiColon decimalSep=comma",
        ),
        ("seattle,ny,2.5\nsan diego,ny,0\n\nsan diego,la,inf\n", 'index="1,2" value=3 > log.txt'),
    ],
)
def test_csv2gdx(shown, save, content, options):
    save(content, "d.csv")
    text = f"$call csv2gdx d.csv id=d {options}\n$ifE errorLevel<>0 $abort failed{LOAD_D}"
    assert shown(text) == "i = seattle, san diego; d(seattle,ny) = 2.5; d(san diego,la) = inf"


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        ("p,a,b\nx,1,5,2\n", 2, "has 4 fields"),
        ("p,a,b\nx,1\n", 2, "has 2 fields"),
        ('p,a,b\nx,"1,500",2\n', 2, "not a number"),
        ("p,a,b\nx,1,2\nX,3,4\n", 3, "on line 2 already"),
        ("p,a,b\n,1,2\n", 2, "label is empty"),
        ("p;a;b\nx;1;2\n", 1, "does not fit"),
    ],
)
def test_csv_that_could_be_misread_is_refused(refusal, save, content, line, message):
    save(content, "d.csv")
    error = refusal(f"$call csv2gdx d.csv id=d index=1 values=2..lastCol useHeader=y{LOAD_D}")
    assert (error.file.endswith("d.csv"), error.line, message in error.message) == (True, line, True)


def test_rows_that_a_load_drops_and_rows_of_totals_get_a_warning(run_and_solve, save):
    save("ko\u0308ln,1\nbon,2\nTotal,3\n", "d.csv")
    text = "$call csv2gdx d.csv id=d index=1 values=2\nSet i / köln, bonn /; Parameter d(i);\n$gdxLoad d d\ndisplay d;"
    host = run_and_solve(text)
    assert host.shown == ["d(köln) = 1"]
    assert "Total, is read as data" in host.warnings[0]
    assert "bon is not in the set i" in host.warnings[1]


@pytest.fixture
def workbook(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")

    def save_rows(rows, **other_sheets):
        book = openpyxl.Workbook()
        book.active.title = "My data"
        for name, content in {"My data": rows, **other_sheets}.items():
            sheet = book[name] if name in book else book.create_sheet(name)
            for row in content:
                sheet.append(row)
        book.defined_names["corner"] = openpyxl.workbook.defined_name.DefinedName("corner", attr_text="'My data'!$B$2")
        book.save(tmp_path / "Book.xlsx")

    return save_rows


ROWS = [[None, 2020, 2030], ["oak", 1.5, "eps"], [], ["elm", 0, "4"], [], [], ["note", 9]]
WHOLE = "p(oak,2020) = 1.5; p(oak,2030) = EPS; p(elm,2030) = 4"


@pytest.mark.parametrize(
    ("arguments", "kind", "expected"),
    [
        ("par=p", "Parameter", WHOLE),
        ('par=p rng="My data!A1:C4" rdim=1 cdim=1', "Parameter", WHOLE),
        ("index=list!a1", "Parameter", WHOLE),
        ("se=0 par=p", "Parameter", "p(oak,2020) = 1.5; p(oak,2030) = EPS"),
        ("par=p rng=A2:B7 rdim=1", "Parameter", "p(oak) = 1.5; p(note) = 9"),
        ("par=p rng=B1 cdim=1", "Parameter", "p(2020) = 1.5; p(2030) = EPS"),
        ("par=p rng=corner dim=0", "Scalar", "p = 1.5"),
        ("par=p ignoreColumns=B", "Parameter", "p(oak,2030) = EPS; p(elm,2030) = 4"),
        ("set=p rng=A2 rdim=1", "Set", "p = oak, elm"),
        ("set=p rng=A2 rdim=1 values=yn", "Set", "p = oak"),
        ("dset=p rng=B1 cdim=1", "Set", "p = 2020, 2030"),
        ("set=p rdim=1 cdim=1", "Set", "p = oak.2020, oak.2030, elm.2030"),
    ],
)
def test_gdxxrw(shown, workbook, arguments, kind, expected):
    workbook(ROWS, list=[[None, None, None, "rdim", "cdim"], ["par", "p", "My data!A1", 1, 1]])
    text = f"$onEcho > task.txt\n* a comment\n{arguments}\n$offEcho\n$call GDXXRW.exe book.xlsx trace=3 @task.txt\n"
    assert shown(f"{text}{kind} p;\n$gdxIn book.gdx\n$load p\ndisplay p;") == expected


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["elm", "#DIV/0!"], "B3: the cell holds #DIV/0!"),
        (["elm", "=B2*2"], "never calculated"),
        (["elm", "1,5"], "not a number"),
        (["OAK", 2], "given twice"),
    ],
)
def test_cells_that_could_be_misread_are_refused(run_and_solve, workbook, row, message):
    workbook([*ROWS[:2], row])
    with pytest.raises(InputError, match=message):
        run_and_solve("$call gdxxrw i=Book.xlsx o=b.gdx par=p\nParameter p;\n$gdxLoad b p")


def test_a_command_never_runs_and_is_skipped_if_nothing_needs_it(run_and_solve, tmp_path):
    made = tmp_path / "made"
    host = run_and_solve(
        f"$call touch {made}\nexecute 'touch {made}'; File o; put_utility o 'shell' / 'touch {made}';"
        "if(0, execute 'gnuplot'); execute 'gdxxrw r.gdx o=r.xlsx par=p'; abort$errorLevel 'export failed';"
    )
    assert [warning.split(": ")[1] for warning in host.warnings] == [
        "the command touch is skipped",
        "the command gdxxrw is skipped",
    ]
    assert not made.exists()


@pytest.mark.parametrize(
    "text",
    [
        "$call python make.py\n$include made.inc",
        "$call python make.py > stale.inc\n$include stale.inc",
        "$call gams other\n$if errorLevel 1 $abort",
        "Scalar a / 1 /; execute_unload 'io', a; execute 'simulate io.gdx'; execute_load 'io', a;",
        "Scalar a; execute 'test -f x'; a = errorLevel;",
    ],
)
def test_a_command_whose_result_is_needed_is_an_error(refusal, save, text):
    save("Scalar old / 1 /;", "stale.inc")
    assert "which is not run" in refusal(text).message


@pytest.mark.skipif(not hasattr(os, "fork"), reason="without fork, the library runs in-process")
@pytest.mark.parametrize("work", [lambda: os.kill(os.getpid(), signal.SIGKILL), lambda: all(itertools.repeat(1))])
def test_a_library_that_crashes_or_hangs_is_an_error(work):
    with pytest.raises(InputError, match="damaged"):
        isolated(work, 0.05, InputError("damaged"))
