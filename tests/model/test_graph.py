import math
import pickle

import pytest

from nlsolver.model.graph import Graph


def test_equal_expressions_are_stored_once():
    graph = Graph()
    x, y = graph.variable(0), graph.variable(1)
    assert graph.product(x, y) == graph.product(y, x)
    assert graph.sum([(x, 2), (y, 1), (x, -2)]) == y


def test_flatten_opens_shared_brackets():
    graph = Graph()
    x, y = graph.variable(0), graph.variable(1)
    inner = graph.sum([(x, 1), (y, -1)], 2)
    outer = graph.sum([(inner, 3), (graph.sum([(inner, 2), (x, 1)]), 5)], 1)
    assert graph.flatten(outer) == ({x: 18, y: -13}, 27)


def test_an_undefined_value_spreads_upwards():
    graph = Graph()
    root = graph.extremum("max", [graph.function("log", graph.variable(0)), graph.constant(1)])
    assert math.isnan(graph.evaluate(graph.reachable([root]), [-1.0])[root])
    assert graph.evaluate(graph.reachable([root]), [math.e**2])[root] == 2


def test_a_graph_that_went_through_pickle_still_stores_equal_expressions_once():
    graph = Graph()
    product = graph.product(graph.variable(0), graph.variable(1))
    copy = pickle.loads(pickle.dumps(graph))
    assert copy.nodes == graph.nodes
    assert copy.product(1, 0) == product
    assert copy.power(product, 2) == len(graph.nodes)


@pytest.mark.parametrize("unused", [0, 1000], ids=["sweep", "search"])
def test_reachable_lists_what_is_below_the_roots_in_order(unused):
    graph = Graph()
    x, y, z = (graph.variable(k) for k in range(3))
    product = graph.product(x, z)
    graph.product(x, y)
    root = graph.function("exp", product)
    for k in range(unused):
        graph.constant(k)
    assert graph.reachable([root, root]) == [x, z, product, root]
