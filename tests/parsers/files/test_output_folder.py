import os

import pytest

from nlsolver.parsers.files.output_folder import OutputFolder


@pytest.mark.parametrize(
    ("name", "place"),
    [
        ("results/a.txt", "results/a.txt"),
        ("../a.txt", "a.txt"),
        ("results/../../a.txt", "a.txt"),
        ("{outside}/a.txt", "a.txt"),
        ("C:\\Users\\me\\a.txt", "a.txt"),
        ("..", "_.."),
        ("a\0b", "a_b"),
    ],
)
def test_every_name_lands_inside(tmp_path, name, place):
    OutputFolder(str(tmp_path / "out")).write(name.format(outside=tmp_path), b"text", appends=False)
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [tmp_path / "out" / place]


def test_two_names_never_share_a_file(tmp_path):
    folder = OutputFolder(str(tmp_path))
    assert [folder.place(name) for name in ("a.txt", "../a.txt", "a.txt")] == ["a.txt", "a-2.txt", "a.txt"]


@pytest.mark.skipif(os.name != "posix", reason="links need privileges on Windows")
@pytest.mark.parametrize("name", ["soft", "hard", "dangling", "folder/precious", "folder/new", "pipe", "model.gms"])
def test_links_and_inputs_are_not_written_through(tmp_path, name):
    inside, precious = tmp_path / "out", tmp_path / "precious"
    folder = OutputFolder(str(inside), protected=[str(inside / "model.gms")])
    precious.write_text("kept")
    (inside / "soft").symlink_to(precious)
    (inside / "hard").hardlink_to(precious)
    (inside / "dangling").symlink_to(tmp_path / "new")
    (inside / "folder").symlink_to(tmp_path)
    os.mkfifo(inside / "pipe")
    with pytest.raises(OSError):
        folder.write(name, b"lost", appends=False)
    assert (precious.read_text(), sorted(os.listdir(tmp_path))) == ("kept", ["out", "precious"])
