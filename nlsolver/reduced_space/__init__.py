"""Branch and bound on the few variables that fix all the others, with Taylor models in place of an LP."""
