"""The plant's components. Each adds its variables and equations to a scope, and passes streams to the next."""
