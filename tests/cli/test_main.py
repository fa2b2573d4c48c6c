from nlsolver.cli.main import run


def test_solve_may_be_named_and_t_is_the_time_limit(small, capsys):
    assert run(["solve", str(small), "-t", "0"]) == 0
    assert "time_limit" in capsys.readouterr().out


def test_a_plant_file_is_pointed_to_its_command(capsys):
    assert run(["plant.toml"]) == 2
    assert "nlsolve plant solve plant.toml" in capsys.readouterr().err
