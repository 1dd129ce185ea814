"""The five screens. They are panes of one window, so that lessons can embed them."""
