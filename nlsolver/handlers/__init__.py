"""Structure handlers: each recognises one structure and gives it a tighter relaxation."""
