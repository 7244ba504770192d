import threading

import pytest

from labs.submissions.worksheet import turns


def page_is_drawn_within(seconds):
    drawn = threading.Event()

    def page():
        with turns.giving_way(1):
            drawn.set()

    threading.Thread(target=page, daemon=True).start()
    return drawn, drawn.wait(seconds)


def test_a_page_waits_for_a_save_and_not_for_a_login(monkeypatch):
    monkeypatch.setattr(turns, "PATIENCE_SECONDS", 60)
    with turns.in_turn(2):
        with turns.in_turn():
            drawn, at_once = page_is_drawn_within(0.05)
            assert not at_once
        assert drawn.wait(30)


def test_a_request_that_is_stuck_does_not_stop_the_next(monkeypatch):
    monkeypatch.setattr(turns, "PATIENCE_SECONDS", 0.01)
    with turns.in_turn():
        assert page_is_drawn_within(30)[1]


def test_a_request_that_fails_gives_its_turn_up(monkeypatch):
    monkeypatch.setattr(turns, "PATIENCE_SECONDS", 60)
    with pytest.raises(ZeroDivisionError), turns.in_turn():
        raise ZeroDivisionError
    assert page_is_drawn_within(30)[1]
