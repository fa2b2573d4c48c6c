import pytest

DATA = """Set i / a, b, c /, low(i) / a, b /, high(i) / b, c /, s(i), arc(i,i) / a.b, a.c, b.c /; Alias (i, j, k);
Parameter p(i) / a 1, b 2, c 4 /, q(i), w(i,i) / a.b 5, b.b eps /; Scalars x / 0 /, n;
"""


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("-2**2 + 2**3**2 + 12/2*3 + 2**-1", "78.5"),
        ("[1 + {2}]*3$0 + 1", "1"),
        ("2**3$0", "1"),
        ("(1/x)$x", "0"),
        ("(not 0 and 0) + (1 or 1 and 0) + (1 xor 1) + (2 gt 1) + (0 imp 0) + (not 1 = 2)", "4"),
        ("round(2.5) + round(-0.5) + round(1.25, 1) + round(150, -2)", "203.3"),
        ("mod(-7, 3) + trunc(-1.5) + ceil(-1.5) + sign(-3) + fact(4) + power(-2, 3)", "12"),
        ("ifThen(x, 1/x, 7) + max(1, 3, 2) + errorf(0) + binomial(5, 2)", "20.5"),
        ("1$eps + (eps = 0) + 1$(eps*3) + 1$(0 + eps) + 1$(0*eps) + (na = na)", "5"),
        ("0*inf", "0"),
        ("sum(i, p(i)) + prod(i, p(i)) + card(arc)", "18"),
        ("smin((i,j), w(i,j)) + smax(low, p(low))", "2"),
        ("smin(i$0, 1)", "inf"),
        ("sum(high(i), 10*ord(i) + ord(high))", "53"),
        ("sum(arc, w(arc))", "5"),
        ("sum(arc(i,'c'), p(i))", "3"),
        ("sum(arc(i,i+1), p(i))", "3"),
        ("sum(i, sum(arc(i,j), p(i)*p(j)))", "14"),
        ("sum((i,j)$w(i,j), 1)", "2"),
        ("sum((i,j)$(w(i,j) = 0), 1) + sum((i,j)$(w(i,j) > 0), 10)", "18"),
        ("sum((i,j)$(w(i,j) or arc(j,i)), 1)", "5"),
        ("sum(i, p(i)*p(i+1)) + 100*sum(i, p(i)*p(i--1))", "1410"),
        ("sum(high, p(high-1))", "2"),
        ("sum(i, p(i + (card(i) - ord(i))))", "12"),
        ("sum(i, p(i - 0.5))", "3"),
        ("sum((i,j)$sameAs(i,j), 1) + sum(i, p(i)$i.last + diag(i, 'A'))", "8"),
        ("sum(i$(sum(j, arc(i,j)) = 0), p(i))", "4"),
    ],
)
def test_values(shown, expression, expected):
    assert shown(f"{DATA} n = {expression}; display n;") == f"n = {expected}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p(i) = p(i-1); display p", "p(b) = 1; p(c) = 2"),
        ("loop(i, p(i+1) = p(i)); display p", "p(a) = 1; p(b) = 1; p(c) = 1"),
        ("p(i)$low(i) = 7; display p", "p(a) = 7; p(b) = 7; p(c) = 4"),
        ("p(i) = 7$low(i); display p", "p(a) = 7; p(b) = 7"),
        ("p(i) $= 7$low(i); display p", "p(a) = 7; p(b) = 7; p(c) = 4"),
        ("p(high) = 0; display p", "p(a) = 1"),
        ("w(i,j) = w(j,i); display w", "w(b,a) = 5; w(b,b) = EPS"),
        ("w(i,i) = 0; w(arc(i,j))$high(i) = 3; display w", "w(a,b) = 5; w(b,c) = 3"),
        ("q(i) = sum(j$arc(j,i), p(j)); display q", "q(b) = 1; q(c) = 3"),
        ("s(i) = low(i) - high(i); display s", "s = a"),
        ("s(i) = low(i)*high(i) + (not low(i)); display s", "s = b, c"),
        ("s(i) = sum(j, arc(j,i)); s('c') = no; display s", "s = b"),
        ("s('a') = yes; loop(i$s(i), s(i+1) = yes); display s", "s = a, b, c"),
        ("Singleton Set one(i) / a /; one('c') = yes; x = p(one); display x", "x = 4"),
        ("Set y / 2020*2021 /; x = sum(y, y.val); display x", "x = 4041"),
        ("if(x, n = 1 elseif x = 0, n = 2; else n = 3); display n", "n = 2"),
        ("while(x < 5, x = x + 2); display x", "x = 6"),
        ("repeat(x = x + 1 until x > 0); repeat x = x + 1; until x > 2; display x", "x = 3"),
        ("for(n = 0.3 downto 0 by 0.1, x = x + 1); for(n = 1 to 0, x = 9); display x", "x = 4"),
        ("loop(i, continue$(ord(i) = 1); loop(j, x = x + p(i); break 2)); display x", "x = 2"),
        ("option clear = p, limrow = 0, w:2:1:1; display p", "p = 0 everywhere"),
        ("x := 1 display$x 'yes' display$(not x) 'no'", "yes"),
        ("Scalar late; x = late; Scalar late / 3 /; display x", "x = 3"),
        ("Scalars lt / 1 /, to / 2 /; for(n = lt to to, x = x + (lt lt to)); display x", "x = 2"),
        (
            "q(low) = uniform(0, 1); option seed = 3141; x = uniformInt(1, 10); display q, x",
            "q(a) = 0.171747132; q(b) = 0.843266708; x = 2",
        ),
        ("for(n = 1 to 57, x = uniform(0, 1)); display x", "x = 0.641251151"),
    ],
)
def test_statements(shown, text, expected):
    assert shown(f"{DATA}{text};") == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x = p(i)", "not controlled"),
        ("q(i) = sum(i, 1)", "controlled already"),
        ("x = p('d')", "not in the set"),
        ("Set o / a /; q(o) = 1", "not a subset"),
        ("x = w('a')", "takes 2 indices"),
        ("q(i) = p(i)/(p(i) - 2)", "division by zero, in q(b)"),
        ("x = log(0)", "undefined for 0"),
        ("x = sum(i, low(i))", "sets are added"),
        ("q(i) = 1$(sum(j, arc(i,j)) - 1)", "sets are added"),
        ("Set r / c, a /; x = sum(r, ord(r))", "not ordered"),
        ("w(i,j) = w(i,j)*uniform(0, 1)", "may or may not draw"),
        ("Variable v; x = v", "data is needed"),
        ("x = (1 + 2]", "does not close"),
        ("x = 1\nn = 2", "unexpected 'n'"),
        ("abort$(x = 0) 'bad', x", "stops itself"),
        ("embeddedCode Python:", "never runs a command"),
        ("execute_load 'a.gdx', p", "cannot find"),
        ("option q > w", "not supported"),
        ("option optcr = -1", "needs a number"),
        ("loop(s, s(s) = no)", "cannot change"),
        ("break", "not inside a loop"),
    ],
)
def test_refusals(refusal, text, message):
    assert message in refusal(f"{DATA}{text};").message


def test_an_unknown_symbol_gets_a_hint(refusal):
    error = refusal("Scalars demand / 1 /, x;\nx = 2*demnad;")
    assert (error.line, error.column, error.hint) == (2, 7, "Did you mean demand?")


def test_put_is_skipped_with_one_warning(run, tmp_path):
    host = run(
        DATA + "File f / 'out.txt' /; f.pw = 80; put f; loop(i, put i.tl:5, ';' p(i):8:2 /) putclose f\n display x;"
        "Variable z; Model m / all /; Solve m using lp minimizing z;"
    )
    assert (len(host.warnings), host.shown) == (1, ["x = 0"])
    assert [path.name for path in tmp_path.iterdir()] == ["model.gms"]
