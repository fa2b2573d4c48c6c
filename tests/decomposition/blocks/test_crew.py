"""Which worker gets a region's next turn."""

import pickle
from types import SimpleNamespace

import numpy as np

import nlsolver
from nlsolver.decomposition.blocks.crew import Crew, Job, _Worker
from nlsolver.decomposition.blocks.regions.cover import Region
from nlsolver.methods.solve import new_run
from nlsolver.options import Options


class Link:
    """Answers that each sub-solve is unfinished, and gives the fingerprint that its task names."""

    def __init__(self):
        self.keys = []

    def ask(self, message):
        task = pickle.loads(message)
        self.keys.append(task.key)
        answer = SimpleNamespace(work=task.work, rests_on_mip=False, is_finished=False, fingerprint=task.fingerprint)
        return pickle.dumps(answer)

    def close(self):
        pass


def crew_of(links):
    problem = nlsolver.Model().problem()
    crew = Crew(new_run(problem, Options()), problem)
    crew._workers = [_Worker(link) for link in links]
    return crew


def job(fingerprint, work):
    region = Region(np.zeros(1), np.ones(1))
    return Job(region, SimpleNamespace(key=region.key, work=work, fingerprint=fingerprint), lambda *_: None)


def finish(crew):
    while crew.is_busy:
        crew.wait_for_answer()


def test_long_jobs_are_not_queued_and_short_ones_are():
    for work, taken in ((1.0, 2), (0.01, 6)):
        crew = crew_of([Link(), Link()])
        jobs = [job(b"", work) for _ in range(6)]
        crew.work_on(jobs)
        assert sum(one.region.is_busy for one in jobs) == taken
        crew.close()


def test_twins_move_to_one_worker_and_others_stay_where_they_are():
    for fingerprints, turns in (((b"a", b"a"), [1, 3]), ((b"a", b"b"), [2, 2])):
        links = [Link(), Link()]
        crew = crew_of(links)
        jobs = [job(fingerprint, 1.0) for fingerprint in fingerprints]
        crew.work_on(jobs)
        finish(crew)
        for one in reversed(jobs):
            crew.work_on([one])
            finish(crew)
        assert sorted(len(link.keys) for link in links) == turns
        crew.close()
