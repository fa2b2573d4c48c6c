import pytest

MATRIX = "set I = {'a', 'b'}; set J = 1..2; param p{I, J}; print {i in I, j in J} p[i,j];"
CUBE = "param p{1..2, 1..2, 1..2}; print {i in 1..2, j in 1..2, k in 1..2} p[i,j,k];"


@pytest.mark.parametrize(
    "data",
    [
        "param p := a 1 1  a 2 2  b 1 3  b 2 4;",
        "data; param p a 1 1, a 2 2, 'b' 1 3, \"b\" 2.0 4; end; this is never read",
        "param p := [a,*] 1 1 2 2 [*,1] b 3 [b,2] 4;",
        "param p : 1 2 := a 1 2 b 3 4;",
        "param p (tr) : a b := 1 1 3 2 2 4;",
        "param p : 1 := a 1 b 3 : 2 := a 2 b 4;",
        "param p (tr) : a := 1 1 2 2 : b := 1 3 2 4;",
        "param p default 4 : 1 2 := a 1 2 b 3 . ;",
        "defaultsym NA; param p default 4 := /* ; */ a 1 1 # ;\n a 2 2 b 1 3 b 2 NA;",
        "param : p := a 1 1 a 2 2 [b,*] 1 3 2 4;",
        "param default 1 : p := a 2 2 b 1 3 b 2 4;",
        "param p := a 1 1 a 2 2; param p := b 1 3 b 2 9; update data p; data; param p := b 2 4;",
    ],
)
def test_forms_of_a_matrix(run, data):
    assert run(MATRIX, data).printed == "1 2 3 4"


@pytest.mark.parametrize(
    "data",
    [
        "param p := [1,*,*] : 1 2 := 1 1 2  2 3 4  [2,*,*] (tr) : 1 2 := 1 5 7  2 6 8;",
        "param p := [*,*,1] (tr) : 1 2 := 1 1 5  2 3 7  [*,*,2] : 1 2 := 1 2 4  2 6 8;",
        "param p : 1 2 := 1 1 1 2  1 2 3 4  2 1 5 6  2 2 7 8;",
        "param p : 1 1 2 2 : 1 2 1 2 := 1 1 2 3 4  2 5 6 7 8;",
    ],
)
def test_forms_of_three_dimensions(run, data):
    assert run(CUBE, data).printed == "1 2 3 4 5 6 7 8"


@pytest.mark.parametrize(
    "data",
    [
        "set L := (a,x) (a,y) (b,y);",
        "set L := a x, a y, b y;",
        "set L := (a,*) x y (*,y) b;",
        "set L : x y := a + + b - +;",
        "set L (tr) : a b := x + - y + +;",
        "param : L : w := a x 1 a y . b y 2;",
    ],
)
def test_forms_of_a_set_of_pairs(run, data):
    assert run("set L dimen 2; param w{L}; print {(i,j) in L} i & j;", data).printed == "ax ay by"


def test_labels_and_numbers(run):
    text = "set S; param name symbolic; param big; display S; print name, big, card(S inter {1, 1000});"
    data = "set S := 01 '1' 1e3 1e 2x-a.b 'a b' Köln; param name := 'O''Neil'; param big -Infinity;"
    assert run(text, data).lines == ["set S := 1 '1' 1000 1e 2x-a.b 'a b' Köln;", "", "O'Neil -Infinity 2"]


def test_indexed_sets_and_empty_ones(run):
    text = "set I; set S{I} default {9}; display S;"
    assert run(text, "set I := a b c; set S[a] := 1 2; set S[b] := ;").lines == [
        "set S['a'] := 1 2;",
        "set S['b'] := ; # empty",
        "set S['c'] := 9;",
        "",
    ]


def test_start_values_share_a_table_with_parameters(run):
    done = run("param top{1..2}; var x{i in 1..3} := 7; var y;", "param : top x := 1 5 2  2 6 .; var x [3] 4;")
    assert [variable.start for variable in done.problems[0].variables] == [2, 7, 4, None]


def test_a_data_file_is_read_before_the_commands_of_the_model(run):
    done = run("param a; param b; let b := a + 1; param c; var x >= b + c; solve;", "param a 1; param c 5;")
    assert done.problems[0].variables[0].lower == 7
