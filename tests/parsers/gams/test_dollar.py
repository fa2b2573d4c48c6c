import pytest


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$set n 3\n$eval m %N%*2 + 1\nx = %m%;", 7),
        ("Set i / a, b /;\n$eval n card(i)\nx = %n%;", 2),
        ("$if not set n $set n 4\n$if not set n $set n 5\nx = %n%;", 4),
        ("$set a Yes\n$if %a% == yes x = 1;\n$ifi '%a%'==\"yes\" x = x + 2;", 2),
        ("$ifE 2>3\nx = 1;\n$ifE 1+1==2 x = x + 2;\n$if declared x x = x + 4;", 6),
        ("$ifThen a == b\n$ifThen a == a\nx = 1;\n$endIf\n$elseIf a == a\nx = 2;\n$else\nx = 3;\n$endIf", 2),
        ("$ifThen.one set nothing\nx = 1;\n  $$else.one\nx = 3;\n$endIf.one", 3),
        ("$set n 0\n$label again\nx = x + 1;\n$eval n %n%+1\n$ifE %n%<3 $goto again", 3),
        ("$onText\nx = 1;\n$call ls\n$offText\n* x = 2;", 0),
        ("$eolCom #\n$inlineCom { }\nx = 1 { + 2\n + 4 } + card('#{'); # x = 8;", 3),
        ("$onInline onEolCom\nx = /* 1 + */ 2; !! x = 3;", 2),
        ("$comment !\n! x = 1;\nx = 2\n* 3;", 6),
        ("$macro twice(a) 2*a\n$macro pair(a, b) twice(a) + \\\n b\nx = pair(max(1, 2),\n twice(3));", 10),
        ("$macro level(v) v&.l\nVariable y; y.l = 5; x = level(y);", 5),
        ("x = %modelStat.locallyOptimal% + %solveStat.Normal Completion%;", 3),
        ("$onEcho > part.inc\nx = 9;\n$offEcho\n$include part.inc", 9),
        ("$maxCol 8\nx = 1;  x = 2;\n$offMargin", 1),
    ],
)
def test_dollar_control(shown, text, expected):
    assert shown(f"Scalar x / 0 /;\n{text}\ndisplay x;") == f"x = {expected}"


def test_includes_find_their_files_and_keep_their_variables(shown, save, tmp_path):
    (tmp_path / "my data").mkdir()
    save("$setGlobal g 1\n$set n 5\n$batInclude add.gms %n% '2 + 2'", "my data/outer.inc")
    save("x = x + %1*(%2)%3;\n$exit\nx = 0;", "my data/add.gms")
    text = 'Scalar x / 0 /;\n$set n 100\n$include "my data\\outer.inc"\nx = x + %n% + %g%; display x;'
    assert shown(text) == "x = 121"


def test_an_error_names_the_included_file(refusal, save):
    path = save("\nScalar x / one /;", "data.inc")
    error = refusal("$include data.inc")
    assert (error.file, error.line, error.column) == (str(path), 2, 12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("$onEmbeddedCode Python:", "never runs a command"),
        ("$gdxIn data.gdx", "cannot find"),
        ("$incldue a", "unknown dollar option"),
        ("$include missing.inc", "cannot find"),
        ("$goto nowhere", "no $label"),
        ("$onText", "no $offtext"),
        ("$ifThen a == b", "no $endIf"),
        ("$inlineCom { }\n{ open", "never closed"),
        ("$abort wrong data", "wrong data"),
    ],
)
def test_refusals(refusal, text, message):
    assert message in refusal(text).message
