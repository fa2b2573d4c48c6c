import hashlib

import pytest
from tree_models import market_split, solved

from nlsolver import InputError, Model
from nlsolver.checkpoint import saving as checkpoint
from nlsolver.heuristics.schedule import Schedule
from nlsolver.search import tree
from nlsolver.search.branch_and_cut import BranchAndCut

PROBLEM, OPTIMUM = market_split(12)


@pytest.fixture(autouse=True)
def only_the_tree_finds_points(monkeypatch):
    monkeypatch.setattr(Schedule, "run", lambda *_: None)


@pytest.fixture
def path(tmp_path):
    assert solved(PROBLEM, threads=1, node_limit=30, checkpoint=tmp_path / "Saved")[0].status == "node_limit"
    return tmp_path / "Saved"


def resumed(path, **options):
    result, notes = solved(PROBLEM, threads=1, checkpoint=path, **options)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(OPTIMUM, rel=1e-4)
    return result, notes


def test_short_runs_add_up_to_a_proof(path):
    runs = [solved(PROBLEM, threads=1, node_limit=40, checkpoint=path)[0]]
    while runs[-1].status == "node_limit" and len(runs) < 50:
        runs.append(solved(PROBLEM, threads=1, node_limit=40, checkpoint=path)[0])
    assert len(runs) > 1
    assert [run.bound for run in runs] == sorted(run.bound for run in runs)
    assert resumed(path)[0].nodes == 0


def test_a_save_in_the_middle_of_a_node_holds_that_node(monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.setattr(checkpoint, "SAVE_EVERY", 0.0)
        patch.setattr(checkpoint, "MAX_SHARE", 1e9)
        patch.setattr(BranchAndCut, "process", lambda self, *_: (self.run._report(), 1 / 0))
        with pytest.raises(ZeroDivisionError):
            solved(PROBLEM, threads=1, checkpoint=tmp_path / "saved")
    assert "from the checkpoint: 1\n" in resumed(tmp_path / "saved")[1]


def test_a_stop_before_the_tree_keeps_the_saved_nodes(path):
    before = path.read_bytes()
    assert solved(PROBLEM, threads=1, time_limit=0, checkpoint=path)[0].status == "time_limit"
    assert path.read_bytes() == before


def test_nodes_of_another_presolve_are_left_aside(monkeypatch, path):
    monkeypatch.setattr(checkpoint, "formulation_fingerprint", lambda _: "other")
    assert "different presolve" in resumed(path)[1]


def test_nodes_pruned_for_a_wider_gap_prove_no_narrower_one(tmp_path):
    assert solved(PROBLEM, threads=1, gap=0.9, checkpoint=tmp_path / "saved")[0].status == "optimal"
    assert "wider gap" in resumed(tmp_path / "saved")[1]


def with_wild_column(data):
    first, _, rest = data.split(b"\n", 2)
    rest = rest[:-4] + b"\xff\xff\xff\x7f"
    return b"\n".join([first, hashlib.sha256(rest).hexdigest().encode(), rest])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data[:-9], "damaged"),
        (lambda data: data[:30], "damaged"),
        (lambda data: data.replace(b'"bound": "', b'"bound": "9'), "damaged"),
        (with_wild_column, "damaged"),
        (lambda data: data.replace(b"checkpoint 1", b"checkpoint 2"), "format version 2"),
        (lambda data: b"Variables x;", "no checkpoint"),
    ],
)
def test_a_bad_file_is_refused_and_left_alone(path, spoil, message):
    path.write_bytes(data := spoil(path.read_bytes()))
    with pytest.raises(InputError, match=message):
        solved(PROBLEM, checkpoint=path)
    assert path.read_bytes() == data


def test_another_model_is_refused(path):
    with pytest.raises(InputError, match="another model"):
        solved(market_split(12, seed=2)[0], checkpoint=path)


def test_an_unwritable_path_is_refused(tmp_path):
    with pytest.raises(InputError):
        solved(PROBLEM, checkpoint=tmp_path / "no folder" / "saved")


def test_a_tree_short_of_memory_holds_fewer_nodes_and_still_proves_the_optimum(monkeypatch):
    sizes, cold, step = [], [], tree.Tree.step

    def watched(self):
        sizes.append(len(self))
        cold.extend(node for _, _, node in self._heap if node.start is None)
        return step(self)

    monkeypatch.setattr(tree.Tree, "step", watched)
    resumed("")
    most = max(sizes)
    assert not cold
    sizes.clear()
    monkeypatch.setattr(tree, "MAX_BYTES", 5000)
    monkeypatch.setattr(tree, "WEIGH_EVERY", 1)
    resumed("")
    assert cold
    assert max(sizes) < 0.6 * most


def test_an_unbounded_model_stays_unbounded_when_resumed(monkeypatch, tmp_path):
    monkeypatch.undo()
    model = Model()
    x, y = model.variable("x", 0), model.variable("y", 0)
    model.constrain(x - y <= 1)
    model.maximize(x * y)
    for _ in range(2):
        assert (
            solved(model.problem(), threads=1, node_limit=200, checkpoint=tmp_path / "saved")[0].status == "unbounded"
        )
