import pytest

from nlsolver.parsers.gams.execution import statements

SETS = "Set i / 1*1000 /; Alias (i,j,k); Scalar x / 0 /;"


@pytest.mark.parametrize(
    "text",
    [
        "Set i / 1*999999999 /;",
        "Set i / (1*3000).(1*3000) /;",
        "Set i / " + "(" * 5000,
        SETS + "x = sum((i,j,k), 1);",
        SETS + "Parameter p(i,j,k); p(i,j,k) = 1;",
        SETS + "for(x = 1 to 1e12, );",
        SETS + "x = " + "abs(" * 5000 + "1" + ")" * 5000 + ";",
        SETS + "x = " + "- " * 5000 + "1;",
        SETS + "if(1, " * 5000 + ")" * 5000,
        "$include model.gms",
        "$label top\n$goto top",
        "$macro f(a) f(a)\nf(1)",
        "$macro f(a) a a a a a a a a a a\n" + "f(" * 12 + "1" + ")" * 12,
        "$set a 1234567890\n" + "$set a %a%%a%%a%%a%\n" * 30,
    ],
    ids=lambda text: text[-30:],
)
def test_past_a_limit(refusal, text):
    error = refusal(text)
    assert any(word in error.message for word in ("limit", "more than", "without end"))


def test_an_endless_loop_is_stopped(refusal, monkeypatch):
    monkeypatch.setattr(statements, "MAX_LOOP_STEPS", 1000)
    assert "1,000 steps" in refusal("while(1, while(0, ));").message


@pytest.mark.parametrize(("opening", "closing"), [("abs(", ")"), ("1 + (", ")"), ("sum(i{}$1, ", ")"), ("2**(0*", ")")])
@pytest.mark.parametrize("core", ["1", "z"])
def test_deep_nesting_within_the_limit(read, opening, closing, core):
    depth = 390 // (1 + opening.startswith("2"))
    nest = "".join(opening.format(at) for at in range(depth)) + core + closing * depth
    aliases = ",".join(f"i{at}" for at in range(depth))
    text = f"Set i / a /; Alias (i,{aliases}); Variable z; Equation e; e.. z =e= {nest};"
    assert len(read(text + "Model m / all /; Solve m using nlp minimizing z;").constraints) == 1


def test_a_long_sum(read):
    text = "Set i / a /; Variable z; Equation e; e.. z =e= " + "+".join(["1"] * 20_000)
    assert read(text + "; Model m / all /; Solve m using lp minimizing z;").constraints[0].lower == 20_000
