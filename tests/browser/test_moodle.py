"""LiftLab on localhost and a platform on 127.0.0.1, which a browser takes for two sites."""

from urllib.parse import urlencode

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from labs.lti.protocol import calls
from labs.people.codes import issue_code
from tests.browser.actions import answer, decide, saved
from tests.cast import PASSWORD
from tests.lti.actions import register, work_off
from tests.lti.platforms.library import Library
from tests.lti.platforms.moodle import Moodle
from tests.lti.platforms.server import Answer
from tests.work import hand_in


def press(page, name):
    """Every page on the way is also checked for a phone and for a screen reader."""
    button = page.get_by_role("button", name=name).first
    expect(button).to_be_visible()
    page.wait_for_load_state()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
    found = Axe().run(page).response["violations"]
    grave = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in grave] == []
    button.click()


def prove(page, login, code):
    page.fill("[name=login]", login)
    page.fill("[name=code]", code)
    press(page, "Связать и продолжить")


def in_frame(page, moodle, address):
    page.goto(f"{moodle.url}/mod/lti/view.php?{urlencode({'src': address})}")
    return page.frame_locator("iframe")


def window_from(page, frame):
    with page.expect_popup() as opened:
        frame.get_by_role("button", name="Открыть в новом окне").click()
    return opened.value


def link_roster(page, group):
    page.goto(f"/admin/groups/{group.pk}/")
    page.get_by_role("link", name="Участники в Moodle").click()
    press(page, "Получить список")
    expect(page.locator("select")).to_have_count(1)


def test_from_registration_to_a_grade_in_a_strict_moodle(
    visit, live_server, administrator, student, lab2, group
):
    calls._tokens.clear()
    with Moodle(live_server.url) as moodle:
        moodle.enrol("3", "Наставников", "Олег", "Instructor")
        moodle.enrol("9", "Образцова", "Анна")
        start = f"{moodle.url}/mod/lti/launch.php"

        admin = visit("administrator", "/lti/settings/")
        admin.fill("[name=address]", moodle.url)
        press(admin, "Создать одноразовую ссылку")
        told = {"openid_configuration": f"{moodle.url}/mod/lti/openid-configuration.php"}
        told["registration_token"] = "a-registration-token"
        frame = in_frame(admin, moodle, f"{admin.inner_text('#link')}&{urlencode(told)}")
        expect(frame.locator("h1")).to_have_text("LiftLab зарегистрирован")

        course = visit(locale="ru")
        frame = in_frame(course, moodle, f"{start}?user=3")
        window = window_from(course, frame)
        prove(window, "instructor", PASSWORD)
        window.select_option("[name=group]", str(group.pk))
        press(window, "Связать и продолжить")
        window.check(f'[value="four-post-screw/{lab2.lab_id}"]')
        press(window, "Продолжить")
        expect(frame.locator("p")).to_have_text("Added")

        link_roster(course, group)
        press(course, "Показать, что изменится")
        press(course, "Подтвердить")
        course.wait_for_url(f"**/groups/{group.pk}/")

        phone = visit(locale="ru")
        sheet = window_from(phone, in_frame(phone, moodle, f"{start}?user=9&id=1"))
        sheet.wait_for_url(f"**/labs/{lab2.pk}/")
        answer(sheet, "nut_load", "13475")
        saved(sheet)
        hand_in(student, lab2)

        moodle.faults["scores"] = Answer(status=503)
        decide(course, "accepted", 4)
        work_off()
        moodle.faults.clear()
        course.goto(f"{start}?user=3&id=1")
        expect(course.get_by_text("HTTP 503")).to_be_visible()
        with course.expect_navigation():
            press(course, "Отправить ещё раз")
        work_off()
        assert moodle.grades == {("1", "9"): 4}


def test_the_same_with_a_platform_that_others_wrote(visit, live_server, student, lab2, group):
    calls._tokens.clear()
    with Library(live_server.url) as platform:
        platform.people = {"t": ("Олег Наставников", "Instructor"), "s": ("Анна О.", "Learner")}
        register(platform)

        desk = visit(address=f"{platform.url}/start?user=t&hint=select")
        prove(desk, "instructor", PASSWORD)
        desk.select_option("[name=group]", str(group.pk))
        press(desk, "Связать и продолжить")
        desk.check(f'[value="four-post-screw/{lab2.lab_id}"]')
        press(desk, "Продолжить")
        expect(desk.get_by_text("Added")).to_be_visible()
        link_roster(desk, group)

        phone = visit(address=f"{platform.url}/start?user=s&hint=open")
        prove(phone, "student", issue_code(student.user))
        phone.wait_for_url(f"**/labs/{lab2.pk}/")
        hand_in(student, lab2)
        decide(desk, "accepted", 5)
        work_off()
        (score,) = platform.scores
        assert (score["userId"], score["scoreGiven"], score["scoreMaximum"]) == ("s", 5, 5)
