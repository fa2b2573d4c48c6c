"""table, read table, write table and read."""

import pytest

from nlsolver.errors import InputError

MODEL = "set F; set N := {'A', 'C'}; param cost {F} >= 0, default 9; param amt {N, F}; param kind {F} symbolic;\n"
SHOW = "print {f in F}: f, cost[f];"
CSV = 'FOOD,cost,A,C,kind\nbeef,3.5,60,20,meat\n"mac, cheese", ,15,35,pasta\n'
FOODS = ["beef 3.5", "mac, cheese 9"]


@pytest.mark.parametrize(
    ("commands", "files"),
    [
        ("table T IN 'amplcsv' 'f.csv': F <- [FOOD], cost; read table T;", {"f.csv": CSV}),
        ("table T 'amplcsv': F<-[f ~ FOOD], cost[f] ~ cost IN, amt['A',f] OUT; read table T;", {"T.csv": CSV}),
        ("table T IN 'CSV' 'F.CSV': F <- [FOOD], cost~cost;", {"f.csv": CSV}),
        (
            "table T IN 'amplcsv' 'f.csv' 'sep=;' 'header=false': F <- [FOOD], cost; read table T;",
            {"f.csv": "beef;3.5\nmac, cheese;.\n"},
        ),
        (
            "table T IN: F <- [FOOD], cost; read table T;",
            {"T.tab": "ampl.tab 1 1\nFOOD cost\nbeef 3.5\n'mac, cheese' ."},
        ),
    ],
)
def test_reading(run, commands, files):
    assert run(MODEL + commands + SHOW, files=files).lines == FOODS


def test_columns_over_a_set_and_symbolic_columns(run):
    text = "table T IN 'amplcsv' 'f.csv': F <- [f ~ FOOD], {n in N} <amt[n,f] ~ (n)>, kind; read table T;"
    host = run(MODEL + text + "print {f in F}: amt['A',f], amt['C',f], kind[f];", files={"f.csv": CSV})
    assert host.lines == ["60 20 meat", "15 35 pasta"]


def test_excel_sheets_and_tables_of_two_dimensions(run, tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    for name, rows in {
        "Foods": [[], [None, "FOOD", "cost"], [None, "beef", 3.5], [None, "mac, cheese"]],
        "Amounts": [["N", "beef", "mac, cheese"], ["A", 60, 15], ["C", 20, 35]],
    }.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "diet.xlsx")
    text = """table T IN 'ODBC' 'diet.xlsx' 'Foods': F <- [FOOD], cost; read table T;
        table Amounts IN 'amplxl' 'diet.xlsx' '2D': [N, FOOD], amt; read table Amounts;"""
    assert run(MODEL + text + SHOW + "print amt['C','beef'];").lines == [*FOODS, "20"]


@pytest.mark.parametrize(
    ("content", "line", "message"),
    [
        ("FOOD,cost\nbeef,3,5\n", 2, "has 3 fields"),
        ("FOOD;cost\nbeef;3\n", 1, "no column is headed FOOD"),
        ("FOOD,cost\nbeef,$3\n", 2, "not a number"),
        ("FOOD,cost\nbeef,1\nbeef,2\n", 3, "given twice"),
        ("FOOD,cost\nbeef,1\nham,-2\n", 3, "is not >= 0"),
        ("FOOD,cost\n,1\n", 2, "key is empty"),
    ],
)
def test_tables_that_could_be_misread_are_refused(run, content, line, message):
    with pytest.raises(InputError, match=message) as caught:
        run(MODEL + "table T IN 'amplcsv' 'f.csv': F <- [FOOD], cost; read table T;" + SHOW, files={"f.csv": content})
    assert (caught.value.file.endswith("f.csv"), caught.value.line) == (True, line)


def test_writing(run, tmp_path):
    text = """let F := {'beef', '=ham'}; let cost['beef'] := 1.5;
        table T OUT 'amplcsv' 'a.csv': [FOOD], cost ~ price; write table T;
        table U OUT: {f in F} -> [FOOD], 2*cost[f] ~ twice; write table U;
        table V {f in F: cost[f] < 2} OUT 'CSV' 'b.csv': f ~ NAME, cost[f] ~ COST;
        table W IN 'amplcsv' 'a.csv': F <- [FOOD]; read table W; print {f in F} f;"""
    assert run(MODEL + text, writes=True).lines == ["beef =ham"]
    assert {path.name: path.read_text() for path in (tmp_path / "out").iterdir()} == {
        "a.csv": "FOOD,price\nbeef,1.5\n'=ham,9\n",
        "U.tab": "ampl.tab 1 1\nFOOD\ttwice\nbeef\t3\n'=ham'\t18\n",
        "b.csv": "NAME,COST\nbeef,1.5\n",
    }


def test_text_stays_text_in_a_written_workbook(run, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    run(MODEL + "let F := {'=1+1'}; table T OUT 'amplxl' 'r.xlsx': [FOOD], cost; write table T; print 1;", writes=True)
    cell = openpyxl.load_workbook(tmp_path / "out/r.xlsx")["T"]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_read_takes_values_in_turn_and_keeps_the_file_open(run):
    text = """param n; param a {1..n}; param b {1..n}; param last symbolic;
        read n, {i in 1..n} (a[i], b[i]) < d.txt; read last < d.txt; print {i in 1..n} a[i]*b[i], last;"""
    assert run(text, files={"d.txt": "2 # count\n3, 4\n5 6 end"}).lines == ["12 30 end"]
    with pytest.raises(InputError, match=r"ends before b\[i\]"):
        run(text, files={"d.txt": "2 3 4 5"})
